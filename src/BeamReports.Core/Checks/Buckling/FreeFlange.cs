using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Buckling;

internal enum Restraints
{
    None,
    AtMidspan,
    Several,
}

/// <summary>A compressed flange of one span between the points that hold it, as if the span had one section.</summary>
/// <param name="Side">+1 for the top flange, −1 for the bottom.</param>
/// <param name="Section">A station that has that section.</param>
/// <param name="Length">lef, in mm.</param>
internal sealed record FreeFlange(
    SteelMember Steel, BucklingSpan Span, int Side, Station Section, Restraints Restraints, double Length)
{
    // In mm: a spacing this near to half the span is half the span.
    private const double Rounding = 1;

    public SteelShape Shape { get; } = Steel.Shape(Section);

    public MaterialStrength Strength => Steel.Strength(Section);

    public SpanLoading Loading => Span.Loading;

    public FlangePlate Compressed => Shape.Flange(Side);

    public Term FreeLength => Term.Of("l_ef", Length, Unit.M);

    public Term Moment => Term.Of("M_d", Math.Abs(Span.Peak(Side).Value), Unit.KNm);

    /// <summary>Wc, of the whole section: half the load on one channel of a pair gives the same stress.</summary>
    public Term Modulus => Term.Of("W_c", Shape.Modulus(Side), Unit.Cm3);

    /// <summary>The flange held at the supports only and, where they count, by its restraints.</summary>
    public static IEnumerable<FreeFlange> Of(
        SteelMember steel, BucklingSpan span, int side, Station section, Bracing bracing)
    {
        double length = span.Bay.Length;
        yield return new FreeFlange(steel, span, side, section, Restraints.None, length);

        double widest = span.Bay.IsOverhang ? length : length / 2;
        if (bracing.Spacing is { } spacing && spacing <= widest + Rounding)
        {
            bool isMidspan = !span.Bay.IsOverhang && spacing >= widest - Rounding;
            yield return new FreeFlange(
                steel, span, side, section, isMidspan ? Restraints.AtMidspan : Restraints.Several, spacing);
        }
    }
}
