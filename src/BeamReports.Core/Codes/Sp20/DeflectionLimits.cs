using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp20;

/// <summary>A row of table Д.1: at this span the limit is span/divisor.</summary>
internal readonly record struct LimitRow(double Span, double Divisor);

/// <summary>SP 20 section 15 and table Д.1, row 2а. A cantilever's span is twice its reach.</summary>
internal static class DeflectionLimits
{
    /// <summary>In mm. In rooms up to this high the last two rows come at shorter spans.</summary>
    private const double LowRoom = 6000;

    // In mm: a span this near a row is that row's.
    private const double SameSpan = Beam.SamePoint;

    private static readonly LimitRow[] HighRoomRows =
        [new(1000, 120), new(3000, 150), new(6000, 200), new(24000, 250), new(36000, 300)];

    private static readonly LimitRow[] LowRoomRows =
        [new(1000, 120), new(3000, 150), new(6000, 200), new(12000, 250), new(24000, 300)];

    /// <summary>The rows on either side of a span in mm; one row twice where no interpolation is needed.</summary>
    public static (LimitRow Below, LimitRow Above) RowsAround(double span, double? roomHeight)
    {
        LimitRow[] rows = roomHeight > LowRoom ? HighRoomRows : LowRoomRows;
        LimitRow below = rows.LastOrDefault(row => row.Span <= span + SameSpan, rows[0]);
        LimitRow above = rows.FirstOrDefault(row => row.Span >= span - SameSpan, rows[^1]);
        return (below, above);
    }

    /// <summary>Table Д.1, row 2а: the limit under sustained loads, interpolated in mm between the rows. In mm.</summary>
    public static T Appearance<T>(T span, double? roomHeight)
        where T : struct, IQuantity<T>
    {
        (LimitRow below, LimitRow above) = RowsAround(span.Value, roomHeight);
        if (below == above)
        {
            return span / below.Divisor;
        }

        T lower = (T)below.Span / below.Divisor;
        T upper = (T)above.Span / above.Divisor;
        T share = (span - below.Span) / ((T)above.Span - below.Span);
        return lower + ((upper - lower) * share);
    }

    /// <summary>15.2.3: the limit under all loads. In mm.</summary>
    public static T Overall<T>(T span)
        where T : struct, IQuantity<T> => span / 150;
}
