using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Verification;

/// <summary>Pekin's lecture on the deflection of cracked concrete beams.</summary>
internal static class LectureExamples
{
    private static readonly Text Source = new("Pekin, lecture 7", "Пекин, лекция 7");

    // Spans; those loaded; the span measured; J as printed; J exactly.
    private static readonly (int Spans, int[] Loaded, int Measured, double Printed, double Exact)[] Coefficients =
    [
        (2, [1, 2], 1, 0.00520, 0.00521), (2, [1], 1, 0.00906, 0.00911),
        (3, [1, 2, 3], 1, 0.00675, 0.00677), (3, [1, 2, 3], 2, 0.00052, 0.00052), (3, [1, 3], 1, 0.00987, 0.00990), (3, [2], 2, 0.0675, 0.00677),
        (4, [1, 2, 3, 4], 1, 0.00630, 0.00632), (4, [1, 2, 3, 4], 2, 0.00190, 0.00186), (4, [1, 3], 1, 0.00962, 0.00967), (4, [1, 3], 3, 0.00738, 0.00744),
    ];

    public static IEnumerable<Comparison> Run() => [.. Example(), .. Coefficients.Select(row => Coefficient(row.Spans, row.Loaded, row.Measured, row.Printed, row.Exact))];

    private static IEnumerable<Comparison> Example()
    {
        Load[] forces = [new(LoadCase.LongTerm, LoadType.Force, 128e3) { X = 1000 }, new(LoadCase.LongTerm, LoadType.Force, 128e3) { X = 2000 }];
        MemberResult elastic = PublishedExamples.Solve(new Beam { Mark = "example", Spans = [3000], ElasticModulus = 12333, Section = new() { Inertia = 1994e6 }, Loads = forces }).Result;
        yield return new(Source, new("deflection with its E and I", "прогиб при его E и I"), 4.988, elastic.Values[ValueNames.DeflectionTotal], 0.0005, Unit.Mm);
        yield return new(Source, new("deflection limit", "предельный прогиб"), 20, elastic.Checks[0].Capacity, 1e-4, Unit.Mm);

        Beam beam = CodeExamples.Rectangle(3000, "B25", 300, 500, Bars.Of(2, 28), 60).WithTopBars(Bars.Of(2, 12), 50);
        beam = beam with { Loads = forces };
        yield return new(Source, new("cracking moment", "момент трещинообразования"), 28.8, beam.Value(ValueNames.CrackingMoment), 0.005, Unit.KNm);
        yield return new(Source, new("moment of inertia in a crack", "момент инерции в трещине"), 1994e6, CodeExamples.InCrack(beam).Inertia, 0.005, Unit.Mm4);
        foreach ((DeflectionMethod method, double value) in new[] { (DeflectionMethod.PsiOne, 6.05), (DeflectionMethod.Simplified, 5.39), (DeflectionMethod.Refined, 5.28) })
        {
            yield return new(
                PublishedExamples.Recomputed(Source), Text.Of($"long-term deflection, {method.Keyword()}", $"длительный прогиб, {method.Keyword()}"),
                value, (beam with { Method = method }).Value(ValueNames.DeflectionTotal), 0.002, Unit.Mm);
        }
    }

    private static Comparison Coefficient(int spans, int[] loaded, int measured, double printed, double exact)
    {
        const double Span = 6000, Load = 10, Modulus = 30000, Inertia = 5e9;
        BeamCalculation solved = PublishedExamples.Solve(new Beam
        {
            Mark = "example",
            Spans = [.. Enumerable.Repeat(Span, spans)],
            ElasticModulus = Modulus,
            Section = new() { Inertia = Inertia },
            Loads = [.. loaded.Select(span => new Load(LoadCase.Permanent, LoadType.Distributed, Load) { X = (span - 1) * Span, EndX = span * Span })],
        });
        double deflection = solved.Response.FullyLoaded.Deflection[solved.Scheme.Mesh.Locate((measured - 0.5) * Span)];
        string list = string.Join(", ", loaded);
        var comparison = new Comparison(
            Source, Text.Of($"J of span {measured} of {spans}; loaded: {list}", $"J пролёта {measured} из {spans}; загружены: {list}"),
            printed, deflection * Modulus * Inertia / (Load * Math.Pow(Span, 4)), 0.002, Unit.None);
        return printed == exact ? comparison : comparison.Instead(exact, printed > 5 * exact
            ? new("A misprint: a zero is missing.", "Опечатка: пропущен ноль.")
            : new Text("The lecture's handbook figures are off by up to 2 %.", "Справочные значения лекции отличаются от точных до 2 %."));
    }
}
