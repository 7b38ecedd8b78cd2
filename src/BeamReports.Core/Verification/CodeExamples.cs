using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Verification;

/// <summary>Worked examples of SP 63, and of TCVN 5574:2018, which adopts it. They are quoted at second hand.</summary>
internal static class CodeExamples
{
    private static readonly Text CrackingMoment = new("cracking moment", "момент трещинообразования");

    private static readonly Text SlabRemark = new(
        "Example 49 of the manual takes Mcrc = 13.51 kN·m, with γ = 1.75, and a tabulated formula. Its 32.6 mm is near "
        + "33.3 partly because those two differences offset each other.",
        "В примере 49 пособия приняты Mcrc = 13,51 кН·м при γ = 1,75 и табличная формула. Его 32,6 мм близки к 33,3 "
        + "отчасти потому, что эти два отличия взаимно гасятся.");

    public static IEnumerable<Comparison> Run() => [.. Cracks(), .. Slab(), .. Strength()];

    /// <summary>A simply supported rectangle without self-weight or loads.</summary>
    public static Beam Rectangle(double span, string concrete, double b, double h, Bars bottom, double a, Bars? top = null, double? topOffset = null) => new()
    {
        Mark = "example",
        Spans = [span],
        Concrete = ConcreteClass.Named(concrete),
        Rebar = RebarClass.Named("A400"),
        SelfWeight = false,
        Section = new() { Width = b, Height = h, BottomBars = bottom, BottomBarOffset = a, TopBars = top, TopBarOffset = topOffset },
    };

    public static BendingSection Sagging(Beam beam) => new ConcreteSections(new Scheme(beam)).At(default, 1);

    /// <summary>x and Ired in a crack, short-term and with ψs = 1.</summary>
    public static (double Depth, double Inertia) InCrack(Beam beam)
    {
        Real alpha = RebarTable.ElasticModulus / Stiffness.ReducedModulus<Real>(beam.Concrete!.RbSer, new ConcreteSections(new Scheme(beam)).Material.StrainsFor(Duration.Short).Reduced);
        return new CrackedSection<Real>(Sagging(beam).Terms, alpha, alpha).Solve();
    }

    private static Text Textbook(string number) => Text.Of($"Đoàn Thị Quỳnh Mai (TCVN 5574), {number}");

    private static IEnumerable<Comparison> Cracks()
    {
        foreach ((string concrete, double published) in new[] { ("B20", 18.82), ("B35", 26.38) })
        {
            double computed = Rectangle(6000, concrete, 220, 500, Bars.Of(3, 16), 28, Bars.Of(2, 16), 28).Value(ValueNames.CrackingMoment);
            yield return new(Textbook("6.1"), Text.Of($"{CrackingMoment}, {concrete}"), published, computed, 0.003, Unit.KNm);
        }

        Beam beam = Rectangle(6000, "B25", 250, 600, Bars.Of(3, 20), 30, Bars.Of(2, 16), 28) with { ShortTerm = 8 * 82.5 / 36 };
        (double depth, double inertia) = InCrack(beam);
        Text source = Textbook("6.2");
        yield return new(source, CrackingMoment, 35.31, beam.Value(ValueNames.CrackingMoment), 0.003, Unit.KNm);
        yield return new(source, new("compressed depth", "высота сжатой зоны"), 193, depth, 0.003, Unit.Mm);
        yield return new(source, new("moment of inertia in a crack", "момент инерции в трещине"), 29.49e8, inertia, 0.003, Unit.Mm4);
        yield return new(source, new("stress in the bars", "напряжение в арматуре"), 170.8, 82.5e6 * Sagging(beam).BarStressPerMoment(), 0.003, Unit.MPa);
        yield return new(source, new("crack width", "ширина трещины"), 0.112, PublishedExamples.Solve(beam).Result.Checks.First(c => c.Id == CheckIds.CrackShort).Demand, 0.005, Unit.Mm);

        beam = Rectangle(8000, "B30", 400, 660, Bars.Of(4, 22), 46, Bars.Of(4, 16), 33) with { Permanent = 8 * 166 / 64.0 };
        yield return new Comparison(Textbook("6.5"), new("long-term curvature", "кривизна при длительной нагрузке"), 19.45e-7, 166e-3 / beam.Value(ValueNames.StiffnessLong), 0.002, Unit.PerMm)
            .Instead(19.30e-7, new("Its cracking moment is 73.5 kN·m; the section gives 75.2.", "Момент трещинообразования в примере 73,5 кН·м; для этого сечения он равен 75,2."));
        yield return new(
            Textbook("6.5"), new("the same with its cracking moment", "то же при его моменте трещинообразования"), 19.45e-7,
            166e6 / Sagging(beam).Cracked(Duration.Long, Stiffness.Psi<Real>(73.5, 166).Value), 0.002, Unit.PerMm);
    }

    private static IEnumerable<Comparison> Slab()
    {
        Text source = new("Manual to SP 63, slab", "Пособие к СП 63, плита"), recomputed = PublishedExamples.Recomputed(source);
        Beam slab = Rectangle(5600, "B15", 1000, 200, Bars.Of(5, 14), 27) with { Permanent = 6.5 };
        yield return new Comparison(source, new("deflection, simplified", "прогиб, упрощённый метод"), 32.6, (slab with { Method = DeflectionMethod.Simplified }).Value(ValueNames.DeflectionTotal), 0.002, Unit.Mm)
            .Instead(33.3, SlabRemark);
        yield return new(source, new("deflection limit", "предельный прогиб"), 28.7, PublishedExamples.Solve(slab).Result.Checks[0].Capacity, 0.002, Unit.Mm);
        yield return new(recomputed, new("deflection, refined", "прогиб, уточнённый метод"), 31.6, slab.Value(ValueNames.DeflectionTotal), 0.002, Unit.Mm);
        yield return new(recomputed, CrackingMoment, 10.24, slab.Value(ValueNames.CrackingMoment), 0.001, Unit.KNm);
        yield return new(recomputed, Text.Of($"{CrackingMoment}, ndm", $"{CrackingMoment}, НДМ"), 14.69, (slab with { Method = DeflectionMethod.Ndm }).Value(ValueNames.CrackingMoment), 0.001, Unit.KNm);
    }

    private static IEnumerable<Comparison> Strength()
    {
        static Text Krakovsky(string number) => Text.Of($"Krakovsky, {number}", $"Краковский, {number}");
        static double Shear(Beam beam, Stirrups stirrups) => PublishedExamples.Solve(beam with { Section = beam.Section with { Stirrups = stirrups }, PermanentFactor = 1, ShortTermFactor = 1 })
            .Result.Checks.Last(check => check.Id == CheckIds.StrengthShear).Utilization;

        // Rs = 350 is that of an earlier edition, so the formula is called with the source's own strengths.
        var bending = new BendingStrength<Real>(SectionGeometry.Plain(Outline.Rectangle(300, 600)) with { EffectiveDepth = 560, TensionBars = new(1236, 40) }, 7.65, 350, 350);
        yield return new Comparison(Krakovsky("IV.Б.4.1"), new("ultimate moment", "предельный момент"), 201.9, Unit.KNm.FromModel(bending.AboutTensionBars(bending.CompressedDepth).Value), 0.001, Unit.KNm)
            .Instead(201.5, new("Its own input gives 201.5.", "По исходным данным примера получается 201,5."));

        var stirrups = new Stirrups(2, 8, 170 * new Stirrups(2, 8, 1).Area / 133.6);
        double utilization = Shear(Rectangle(5500, "B20", 200, 400, Bars.Of(3, 28), 40) with { Permanent = 50 }, stirrups);
        yield return new(Krakovsky("V.В.1.1"), new("utilization in shear", "использование по поперечной силе"), 0.999, utilization, 0.002, Unit.None);
    }
}
