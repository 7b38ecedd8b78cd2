using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Analysis;

/// <summary>Decides how fine a beam's mesh must be.</summary>
internal static class Meshing
{
    /// <summary>The longest beam on a foundation, as α·l.</summary>
    public const double LongestOnFoundation = 1000;

    // A linear prismatic span would be exact with one element; its envelopes need a few.
    private const int LinearElementsPerSpan = 8;
    private const int ConcreteElementsPerSpan = 16;
    private const double HeightChangePerElement = 0.04;
    private const int MostElementsPerTaper = 500;
    private const double WavePerElement = 0.25;

    public static Mesh Build(Scheme scheme)
    {
        Beam beam = scheme.Beam;
        RefuseStiffFoundation(scheme);
        IEnumerable<double> breakpoints = scheme.SpanEdges
            .Concat(scheme.Stretches.Select(stretch => stretch.End))
            .Concat(beam.Joints.Select(joint => joint.X))
            .Concat(scheme.Loads.Listed.SelectMany(load => (double[])[load.From, load.To]))
            .Concat(beam.PrestressDistance is { } a ? [a, beam.Length - a] : []);
        return new Mesh(scheme.SpanEdges[^1], breakpoints, Beam.SamePoint, (from, to) => Divisions(scheme, from, to));
    }

    private static void RefuseStiffFoundation(Scheme scheme)
    {
        double waves = scheme.Stretches.Sum(stretch => Wavenumber(scheme, stretch) * (stretch.End - stretch.Start));
        if (waves > LongestOnFoundation)
        {
            Stretch stiffest = scheme.Stretches.MaxBy(stretch => stretch.Foundation)!;
            Origin? origin = stiffest.Segment?.Origin ?? scheme.Beam.Origin;
            Text fault = Text.Of(
                $"The foundation is too stiff for this beam: α·l is over {LongestOnFoundation}.",
                $"Основание слишком жёсткое для этой балки: α·l больше {LongestOnFoundation}.");
            Text advice = new("Check its unit, or cut the beam shorter.", "Проверьте единицы или укоротите балку.");
            throw new CalculationException(Problem.Error(origin, Field.Foundation, Text.Join(" ", [fault, advice])));
        }
    }

    /// <summary>α at the stretch's more flexible end.</summary>
    private static double Wavenumber(Scheme scheme, Stretch stretch)
    {
        if (stretch.Foundation == 0)
        {
            return 0;
        }

        double atStart = scheme.ElasticStiffness(stretch.At(stretch.Start));
        double atEnd = scheme.ElasticStiffness(stretch.At(stretch.End));
        return ClosedForms.Wavenumber<Real>(stretch.Foundation, Math.Min(atStart, atEnd)).Value;
    }

    private static int Divisions(Scheme scheme, double from, double to)
    {
        double middle = (from + to) / 2;
        bool concrete = scheme.Beam.Concrete is not null;
        double span = scheme.Beam.Spans[Array.FindIndex(scheme.SpanEdges, edge => edge > middle) - 1];
        Stretch stretch = scheme.Stretches.First(candidate => candidate.End > middle);
        double count = (to - from) / span * (concrete ? ConcreteElementsPerSpan : LinearElementsPerSpan);
        if (stretch.IsTapered)
        {
            (double start, double end) = (stretch.OutlineAt(from).Height, stretch.OutlineAt(to).Height);
            double heightChange = Math.Abs(end - start) / Math.Min(start, end);
            count = Math.Max(count, Math.Min(heightChange / HeightChangePerElement, MostElementsPerTaper));
        }

        // Cracking and creep can cut the stiffness sixteenfold, which halves the wavelength.
        count = Math.Max(count, (concrete ? 2 : 1) * Wavenumber(scheme, stretch) * (to - from) / WavePerElement);
        return Math.Max(1, (int)Math.Ceiling(count - 1e-9));
    }
}
