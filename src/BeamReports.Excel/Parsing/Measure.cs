using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>A unit as it was typed: its size in N, mm and rad, and its powers of each.</summary>
internal sealed partial record Measure(double Scale, int Force = 0, int Length = 0, int Angle = 0, int Percent = 0)
{
    private const double Kgf = 9.80665;
    private const int LongestName = 24;

    private static readonly ConcurrentDictionary<Unit, Measure> OfUnit = [];

    private static readonly (string Names, Measure Measure)[] Named =
    [
        ("mm миллиметрах", new(1, Length: 1)),
        ("cm сантиметрах", new(10, Length: 1)),
        ("dm дм", new(100, Length: 1)),
        ("m метрах", new(1000, Length: 1)),
        ("N Н", new(1, 1)),
        ("kN кН", new(1e3, 1)),
        ("MN МН", new(1e6, 1)),
        ("kgf кгс", new(Kgf, 1)),
        ("kg кг", new(Kgf, 1) { IsMass = true }),
        ("tf тс", new(1e3 * Kgf, 1)),
        ("t тонн тоннах", new(1e3 * Kgf, 1) { IsMass = true }),
        ("Pa Па", new(1e-6, 1, -2)),
        ("kPa кПа", new(1e-3, 1, -2)),
        ("MPa МПа", new(1, 1, -2)),
        ("GPa ГПа", new(1e3, 1, -2)),
        ("rad рад", new(1, Angle: 1)),
        ("mrad мрад", new(1e-3, Angle: 1)),
        ("deg град °", new(Math.PI / 180, Angle: 1)),
        ("%", new(1, Percent: 1)),
    ];

    // Longer names come first, so that "mm" is not taken for two metres.
    private static readonly (string Name, Measure Measure)[] Simple =
    [
        .. Named.SelectMany(unit => unit.Names.Split(' ').Select(name => (Name: Spelling.Fold(name), unit.Measure)))
            .OrderByDescending(unit => unit.Name.Length),
    ];

    /// <summary>It was written in kg or t, which a schedule uses for a member's mass as well as for loads.</summary>
    public bool IsMass { get; init; }

    /// <summary>"м.п.", "п.м" and "пог. м", folded.</summary>
    [GeneratedRegex(@"M\.? ?П(OГ)?\.?$|П(OГ)?\.? ?M\.?$")]
    private static partial Regex RunningMetre { get; }

    /// <summary>"кв. м" and "м.кв.", folded.</summary>
    [GeneratedRegex(@"(?<=/ ?)(KB\.? ?M|M\.? ?KB|SQ\.? ?M)\.?$")]
    private static partial Regex SquareMetre { get; }

    public static Measure Of(Unit unit) =>
        OfUnit.GetOrAdd(unit, static known => Parse(known.Code) ?? new Measure(1));

    /// <summary>Reads a product or a quotient of units such as тс·м or kgf/cm2. Null if it is none.</summary>
    public static Measure? Parse(string text)
    {
        string folded = text.Length > LongestName ? "" : Spelling.Fold(text);
        folded = SquareMetre.Replace(RunningMetre.Replace(folded, "M"), "M2");

        // It is written both for кгс·м and for кг·см.
        if (folded.Contains("KГCM", StringComparison.Ordinal))
        {
            return null;
        }

        Measure? product = null;
        int sign = 1;
        for (int i = 0; i < folded.Length;)
        {
            if (" ·⋅∙•*×X.-()[]/".Contains(folded[i], StringComparison.Ordinal))
            {
                sign = folded[i++] == '/' ? -1 : sign;
                continue;
            }

            (string name, Measure unit) = SimpleAt(folded, i);
            if (name is null)
            {
                return null;
            }

            i += name.Length;
            i += folded.AsSpan(i) is ['^', _, ..] ? 1 : 0;
            int digit = i < folded.Length ? "234²³⁴".IndexOf(folded[i], StringComparison.Ordinal) : -1;
            i += digit < 0 ? 0 : 1;
            product = (product ?? new Measure(1)).Times(unit, sign * (digit < 0 ? 1 : 2 + (digit % 3)));
        }

        return product;
    }

    /// <summary>Reads the units of a header: one, or several for a column whose rows differ in dimension.</summary>
    public static Measure[]? ParseList(string text)
    {
        string[] parts = text.Split([",", ";", " или ", " or "], StringSplitOptions.TrimEntries);
        Measure?[] units = [.. parts.Where(part => part.Length > 0).Select(Parse)];
        return units.Length == 0 || units.Contains(null) ? null : [.. units.OfType<Measure>()];
    }

    /// <summary>Whether it measures the same thing. A rotational stiffness may leave out its "per radian".</summary>
    public bool Fits(Unit unit)
    {
        Measure other = Of(unit);
        bool anglesAgree = Angle == other.Angle || (Angle == 0 && other.Angle < 0);
        return anglesAgree && (Force, Length, Percent) == (other.Force, other.Length, other.Percent);
    }

    /// <summary>Keeps 15 digits, as Excel does, so that 4.1 m and 4100 mm are the same number.</summary>
    public double ToModel(double value)
    {
        double scaled = value * Scale;
        return Math.Abs(scaled) is > 1e-9 and < 1e20 ? (double)(decimal)scaled : scaled;
    }

    private static (string Name, Measure Measure) SimpleAt(string folded, int start) =>
        Array.Find(Simple, simple => folded.AsSpan(start).StartsWith(simple.Name, StringComparison.Ordinal));

    private Measure Times(Measure unit, int power) => new(
        Scale * Math.Pow(unit.Scale, power),
        Force + (power * unit.Force),
        Length + (power * unit.Length),
        Angle + (power * unit.Angle),
        Percent + (power * unit.Percent))
    {
        IsMass = IsMass || unit.IsMass,
    };
}
