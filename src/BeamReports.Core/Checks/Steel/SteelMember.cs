using BeamReports.Core.Analysis;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Steel;

/// <summary>
/// The shape and the strength, along its length, of a steel beam or of an elastic one with a given R.
/// </summary>
internal sealed class SteelMember
{
    private readonly Scheme scheme;
    private readonly MaterialStrength[] strengths;
    private readonly SteelShape?[] shapes;

    public SteelMember(Scheme scheme)
    {
        this.scheme = scheme;
        strengths = [.. scheme.Stretches.Select(stretch => StrengthOf(scheme.Beam, stretch))];
        shapes = new SteelShape?[scheme.Stretches.Count];
    }

    /// <summary>E, as a symbol.</summary>
    public Term Modulus => Term.Of("E", scheme.Modulus, Unit.MPa);

    public MaterialStrength Strength(Station at) => strengths[scheme.StretchIndex(at.Element)];

    /// <summary>Of a beam that has an outline only.</summary>
    public SteelShape Shape(Station at) => scheme.StretchAt(at).IsTapered
        ? new SteelShape(scheme.SectionAt(at))
        : shapes[scheme.StretchIndex(at.Element)] ??= new SteelShape(scheme.SectionAt(at));

    /// <summary>A station for each section within a range: one of each stretch, and both ends of a taper.</summary>
    public IEnumerable<Station> Sections(ElementRange range)
    {
        foreach (Stretch stretch in scheme.Stretches)
        {
            ElementRange own = scheme.RangeOf(stretch);
            (int first, int end) = (Math.Max(own.First, range.First), Math.Min(own.End, range.End));
            if (first < end)
            {
                yield return new Station(first, 0);
            }

            if (first < end && stretch.IsTapered)
            {
                yield return new Station(end - 1, 1);
            }
        }
    }

    /// <summary>λ̄w.</summary>
    public double WebSlenderness(Station at) =>
        PlateStability.Slenderness<Real>(Shape(at).WebHeight, Shape(at).Web, Strength(at).Value, scheme.Modulus).Value;

    /// <summary>A solid bar has none, unless it is a plate as slender as a web that may buckle.</summary>
    public bool HasWeb(Station at) =>
        Shape(at).Form != SteelForm.SolidBar || WebSlenderness(at) > PlateStability.LoadedWebLimit;

    private static MaterialStrength StrengthOf(Beam beam, Stretch stretch)
    {
        Outline outline = stretch.OutlineAt(stretch.Start);
        double web = beam.IsBox ? outline.Web / 2 : Math.Min(outline.Web, outline.Height);
        double flange = Math.Max(outline.TopThickness, outline.BottomThickness);
        double thickest = beam.Profile?.FlangeThickness ?? Math.Max(web, flange);
        double serviceFactor = beam.Steel is null ? 1 : beam.ServiceFactor;
        if (beam.Strength is { } given)
        {
            return new MaterialStrength(given, null, thickest, serviceFactor);
        }

        StrengthBand band = SteelStrength.Band(beam.Steel!, beam.Profile, thickest) ?? throw NotListed(beam, thickest);
        return new MaterialStrength(band.Ry, band, thickest, serviceFactor);
    }

    private static CalculationException NotListed(Beam beam, double thickness)
    {
        Text product = beam.Profile is null ? new("plate", "листа") : new("this kind of profile", "такого профиля");
        Text size = Unit.Mm.Show(thickness);
        Text fact = Text.Of(
            $"SP 16 lists no strength of {beam.Steel} for {product} {size} thick.",
            $"В СП 16 нет сопротивления стали {beam.Steel} для {product} толщиной {size}.");
        Text advice = new(
            "Choose another grade, or give Ry in the column 'R'.",
            "Выберите другую сталь или задайте Ry в столбце «R».");
        return new CalculationException(Problem.Error(beam.Origin, Field.Material, Text.Join(" ", [fact, advice])));
    }
}
