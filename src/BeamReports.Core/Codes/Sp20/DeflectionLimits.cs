using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp20;

/// <summary>A row of table Д.1: at this span the limit is span/divisor.</summary>
internal readonly record struct LimitRow(double Span, double Divisor);

/// <summary>SP 20 section 15 and table Д.1, row 2а. A cantilever's span is twice its reach.</summary>
internal static class DeflectionLimits
{
    public const double OverallDivisor = 150;
    public const double LowRoom = 6000;

    private static readonly LimitRow[] HighRoomRows = [new(1000, 120), new(3000, 150), new(6000, 200), new(24000, 250), new(36000, 300)];
    private static readonly LimitRow[] LowRoomRows = [new(1000, 120), new(3000, 150), new(6000, 200), new(12000, 250), new(24000, 300)];

    /// <summary>The rows on either side of a span; the same row twice where no interpolation is needed.</summary>
    public static (LimitRow Below, LimitRow Above) RowsAround(double span, double? roomHeight)
    {
        LimitRow[] rows = roomHeight > LowRoom ? HighRoomRows : LowRoomRows;
        int above = Array.FindIndex(rows, row => row.Span >= span - 1e-6);
        return above < 0 ? (rows[^1], rows[^1])
            : above == 0 || rows[above].Span <= span + 1e-6 ? (rows[above], rows[above])
            : (rows[above - 1], rows[above]);
    }

    public static T Appearance<T>(T span, double? roomHeight)
        where T : struct, IQuantity<T>
    {
        (LimitRow below, LimitRow above) = RowsAround(span.Value, roomHeight);
        if (below == above)
        {
            return span / below.Divisor;
        }

        (T lower, T upper) = ((T)below.Span / below.Divisor, (T)above.Span / above.Divisor);
        return lower + ((upper - lower) * ((span - below.Span) / ((T)above.Span - below.Span)));
    }

    public static T Overall<T>(T span)
        where T : struct, IQuantity<T> => span / OverallDivisor;
}
