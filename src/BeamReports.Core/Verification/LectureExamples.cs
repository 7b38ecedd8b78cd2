using BeamReports.Core.Checks.Common;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Verification;

/// <summary>Pekin's lecture on the deflection of cracked concrete beams.</summary>
internal static class LectureExamples
{
    private const double Span = 6000;
    private const double Intensity = 10;
    private const double Modulus = 30000;
    private const double Inertia = 5e9;

    private static readonly Text Source = new("Pekin, lecture 7", "Пекин, лекция 7");

    private static readonly Load[] Forces =
    [
        new(LoadCase.LongTerm, LoadType.Force, 128e3) { X = 1000 },
        new(LoadCase.LongTerm, LoadType.Force, 128e3) { X = 2000 },
    ];

    public static IEnumerable<Comparison> Run() =>
    [
        .. Elastic(),
        .. Cracked(),
        Coefficient(2, [1, 2], 1, 0.00520, 0.00521),
        Coefficient(2, [1], 1, 0.00906, 0.00911),
        Coefficient(3, [1, 2, 3], 1, 0.00675, 0.00677),
        Coefficient(3, [1, 2, 3], 2, 0.00052, 0.00052),
        Coefficient(3, [1, 3], 1, 0.00987, 0.00990),
        Coefficient(3, [2], 2, 0.0675, 0.00677),
        Coefficient(4, [1, 2, 3, 4], 1, 0.00630, 0.00632),
        Coefficient(4, [1, 2, 3, 4], 2, 0.00190, 0.00186),
        Coefficient(4, [1, 3], 1, 0.00962, 0.00967),
        Coefficient(4, [1, 3], 3, 0.00738, 0.00744),
    ];

    private static IEnumerable<Comparison> Elastic()
    {
        MemberResult result = PublishedExamples.Solve(new Beam
        {
            Mark = "example",
            Spans = [3000],
            ElasticModulus = 12333,
            Section = new() { Inertia = 1994e6 },
            Loads = Forces,
        }).Result;
        double sag = result.Values[ValueNames.DeflectionTotal];
        double limit = result.Checks[0].Capacity;
        yield return new(Source, new("deflection with its E and I", "прогиб при его E и I"), 4.988, sag, 5e-4, Unit.Mm);
        yield return new(Source, new("deflection limit", "предельный прогиб"), 20, limit, 1e-4, Unit.Mm);
    }

    private static IEnumerable<Comparison> Cracked()
    {
        Beam beam = CodeExamples.Rectangle(3000, "B25", 300, 500, Bars.Of(2, 28), 60).WithTopBars(Bars.Of(2, 12), 50);
        beam = beam with { Loads = Forces };
        Comparison Deflection(DeflectionMethod method, double recomputed)
        {
            Text name = Text.Of($"long-term deflection, {method.Keyword()}", $"длительный прогиб, {method.Keyword()}");
            double found = (beam with { Method = method }).Value(ValueNames.DeflectionTotal);
            return new(PublishedExamples.Recomputed(Source), name, recomputed, found, 0.002, Unit.Mm);
        }

        Text quantity = new("cracking moment", "момент трещинообразования");
        yield return new(Source, quantity, 28.8, beam.Value(ValueNames.CrackingMoment), 0.005, Unit.KNm);
        quantity = new("moment of inertia in a crack", "момент инерции в трещине");
        yield return new(Source, quantity, 1994e6, CodeExamples.InCrack(beam).Inertia, 0.005, Unit.Mm4);
        yield return Deflection(DeflectionMethod.PsiOne, 6.05);
        yield return Deflection(DeflectionMethod.Simplified, 5.39);
        yield return Deflection(DeflectionMethod.Refined, 5.28);
    }

    /// <summary>J of f = J·q·l⁴/EI in the middle of one span of a continuous beam.</summary>
    private static Comparison Coefficient(int spans, int[] loaded, int measured, double printed, double exact)
    {
        static Load On(int span) =>
            new(LoadCase.Permanent, LoadType.Distributed, Intensity) { X = (span - 1) * Span, EndX = span * Span };
        BeamCalculation solved = PublishedExamples.Solve(new Beam
        {
            Mark = "example",
            Spans = [.. Enumerable.Repeat(Span, spans)],
            ElasticModulus = Modulus,
            Section = new() { Inertia = Inertia },
            Loads = [.. loaded.Select(On)],
        });
        Station middle = solved.Scheme.Mesh.Locate((measured - 0.5) * Span);
        double deflection = solved.Response.FullyLoaded.Deflection[middle];
        double found = deflection * Modulus * Inertia / (Intensity * Math.Pow(Span, 4));
        string list = string.Join(", ", loaded);
        var quantity = Text.Of(
            $"J of span {measured} of {spans}; loaded: {list}", $"J пролёта {measured} из {spans}; загружены: {list}");
        var comparison = new Comparison(Source, quantity, printed, found, 0.002, Unit.None);
        Text misprint = new("A misprint: a zero is missing.", "Опечатка: пропущен ноль.");
        Text inexact = new(
            "The lecture's handbook figures are off by up to 2 %.",
            "Справочные значения лекции отличаются от точных до 2 %.");
        return printed == exact ? comparison : comparison.Instead(exact, printed > 5 * exact ? misprint : inexact);
    }
}
