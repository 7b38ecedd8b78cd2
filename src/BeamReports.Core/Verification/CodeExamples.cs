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
    private static readonly Text UltimateMoment = new("ultimate moment", "предельный момент");

    private static readonly Text SlabRemark = new(
        "Example 49 of the manual takes Mcrc = 13.51 kN·m, with γ = 1.75, and a tabulated formula. Its 32.6 mm is near "
        + "33.3 partly because those two differences offset each other.",
        "В примере 49 пособия приняты Mcrc = 13,51 кН·м при γ = 1,75 и табличная формула. Его 32,6 мм близки к 33,3 "
        + "отчасти потому, что эти два отличия взаимно гасятся.");

    public static IEnumerable<Comparison> Run() =>
        [.. CrackingMoments(), .. WidthOfCrack(), .. Curvature(), .. Slab(), Tee(), .. Column(), .. Strength()];

    /// <summary>A simply supported rectangle without self-weight or loads.</summary>
    public static Beam Rectangle(double span, string concrete, double b, double h, Bars bottom, double a) => new()
    {
        Mark = "example",
        Spans = [span],
        Concrete = ConcreteClass.Named(concrete),
        Rebar = RebarClass.Named("A400"),
        SelfWeight = false,
        Section = new() { Width = b, Height = h, BottomBars = bottom, BottomBarOffset = a },
    };

    public static Beam WithTopBars(this Beam beam, Bars bars, double offset) =>
        beam with { Section = beam.Section with { TopBars = bars, TopBarOffset = offset } };

    /// <summary>x and Ired in a crack, short-term and with ψs = 1.</summary>
    public static (double Depth, double Inertia) InCrack(Beam beam)
    {
        BendingSection section = Sagging(beam);
        Real alpha = RebarTable.ElasticModulus / section.ReducedModulus(Duration.Short);
        return new CrackedSection<Real>(section.Terms, alpha, alpha).Solve();
    }

    private static BendingSection Sagging(Beam beam) => new ConcreteSections(new Scheme(beam)).At(default, 1);

    private static Check LastCheck(Beam beam, string id) =>
        PublishedExamples.Solve(beam).Result.Checks.Last(check => check.Id == id);

    private static Text Textbook(string number) => Text.Of($"Đoàn Thị Quỳnh Mai (TCVN 5574), {number}");

    private static Text Manual(int number) =>
        Text.Of($"Manual to SP 63, example {number}", $"Пособие к СП 63, пример {number}");

    private static Text Krakovsky(string number) => Text.Of($"Krakovsky, {number}", $"Краковский, {number}");

    private static IEnumerable<Comparison> CrackingMoments()
    {
        foreach ((string concrete, double published) in new[] { ("B20", 18.82), ("B35", 26.38) })
        {
            Beam beam = Rectangle(6000, concrete, 220, 500, Bars.Of(3, 16), 28).WithTopBars(Bars.Of(2, 16), 28);
            Text quantity = Text.Of($"{CrackingMoment}, {concrete}");
            double found = beam.Value(ValueNames.CrackingMoment);
            yield return new(Textbook("6.1"), quantity, published, found, 0.003, Unit.KNm);
        }
    }

    private static IEnumerable<Comparison> WidthOfCrack()
    {
        Beam beam = Rectangle(6000, "B25", 250, 600, Bars.Of(3, 20), 30).WithTopBars(Bars.Of(2, 16), 28);
        beam = beam with { ShortTerm = 8 * 82.5 / 36 };
        (double depth, double inertia) = InCrack(beam);
        double stress = 82.5e6 * Sagging(beam).BarStressPerMoment();
        double width = LastCheck(beam, CheckIds.CrackShort).Demand;
        Text source = Textbook("6.2");
        yield return new(source, CrackingMoment, 35.31, beam.Value(ValueNames.CrackingMoment), 0.003, Unit.KNm);
        yield return new(source, new("compressed depth", "высота сжатой зоны"), 193, depth, 0.003, Unit.Mm);
        yield return new(
            source, new("moment of inertia in a crack", "момент инерции в трещине"), 29.49e8, inertia, 0.003, Unit.Mm4);
        yield return new(source, new("stress in the bars", "напряжение в арматуре"), 170.8, stress, 0.003, Unit.MPa);
        yield return new(source, new("crack width", "ширина трещины"), 0.112, width, 0.005, Unit.Mm);
    }

    private static IEnumerable<Comparison> Curvature()
    {
        Beam beam = Rectangle(8000, "B30", 400, 660, Bars.Of(4, 22), 46).WithTopBars(Bars.Of(4, 16), 33);
        beam = beam with { Permanent = 8 * 166 / 64.0 };
        Text source = Textbook("6.5");
        Text quantity = new("long-term curvature", "кривизна при длительной нагрузке");
        Text remark = new(
            "Its cracking moment is 73.5 kN·m; the section gives 75.2.",
            "Момент трещинообразования в примере 73,5 кН·м; для этого сечения он равен 75,2.");
        double own = 166e-3 / beam.Value(ValueNames.StiffnessLong);
        yield return new Comparison(source, quantity, 19.45e-7, own, 0.002, Unit.PerMm).Instead(19.30e-7, remark);

        quantity = new("the same with its cracking moment", "то же при его моменте трещинообразования");
        double stiffness = Sagging(beam).Cracked(Duration.Long, Stiffness.Psi<Real>(73.5, 166).Value);
        yield return new(source, quantity, 19.45e-7, 166e6 / stiffness, 0.002, Unit.PerMm);
    }

    private static IEnumerable<Comparison> Slab()
    {
        Text source = new("Manual to SP 63, slab", "Пособие к СП 63, плита");
        Beam slab = Rectangle(5600, "B15", 1000, 200, Bars.Of(5, 14), 27) with { Permanent = 6.5 };
        double simplified = (slab with { Method = DeflectionMethod.Simplified }).Value(ValueNames.DeflectionTotal);
        Text quantity = new("deflection, simplified", "прогиб, упрощённый метод");
        yield return new Comparison(source, quantity, 32.6, simplified, 0.002, Unit.Mm).Instead(33.3, SlabRemark);

        double limit = LastCheck(slab, CheckIds.DeflectionAppearance).Capacity;
        yield return new(source, new("deflection limit", "предельный прогиб"), 28.7, limit, 0.002, Unit.Mm);

        source = PublishedExamples.Recomputed(source);
        quantity = new("deflection, refined", "прогиб, уточнённый метод");
        yield return new(source, quantity, 31.6, slab.Value(ValueNames.DeflectionTotal), 0.002, Unit.Mm);
        yield return new(source, CrackingMoment, 10.24, slab.Value(ValueNames.CrackingMoment), 0.001, Unit.KNm);

        double byModel = (slab with { Method = DeflectionMethod.Ndm }).Value(ValueNames.CrackingMoment);
        quantity = Text.Of($"{CrackingMoment}, ndm", $"{CrackingMoment}, НДМ");
        yield return new(source, quantity, 14.69, byModel, 0.001, Unit.KNm);
    }

    private static Comparison Tee()
    {
        Beam beam = Rectangle(6000, "B25", 200, 600, Bars.Of(4, 25), 70) with { ShortTerm = 10 };
        beam = beam with { Section = beam.Section with { TopFlangeWidth = 400, TopFlangeThickness = 100 } };
        double capacity = LastCheck(beam, CheckIds.StrengthBending).Capacity;
        return new(Manual(9), Text.Of($"{UltimateMoment}, tee", $"{UltimateMoment}, тавр"), 314.81, capacity, 0.001, Unit.KNm);
    }

    /// <summary>A column of 400×400 and 6 m, with the bars that the manual finds for its force.</summary>
    private static IEnumerable<Comparison> Column()
    {
        var material = new ConcreteMaterial(ConcreteClass.Named("B25"), RebarClass.Named("A400"), humidity: 60);
        Comparison Of(Text quantity, Duration duration, double bars, double published)
        {
            var strengths = new DesignStrengths(material, duration);
            Real phi = SlenderMember.CentralFactor<Real>(6000 / 400.0, duration);
            Real force = SlenderMember.CentralStrength(phi, strengths.Rb, 400 * 400, strengths.Rsc, bars);
            return new(Manual(26), quantity, published, Unit.KN.FromModel(force.Value), 1e-4, Unit.KN);
        }

        yield return Of(new("force with 571.3 mm², short-term", "сила при 571,3 мм², полная"), Duration.Short, 571.3, 2200);
        yield return Of(new("force with 875 mm², long-term", "сила при 875 мм², длительная"), Duration.Long, 875, 1980);
    }

    private static IEnumerable<Comparison> Strength()
    {
        // Rs = 350 is that of an earlier edition, so the formula is called with the source's own strengths.
        SectionTerms<Real> section = SectionGeometry.Plain(Outline.Rectangle(300, 600));
        section = section with { EffectiveDepth = 560, TensionBars = new(1236, 40) };
        var bending = new BendingStrength<Real>(section, 7.65, 350, 350);
        double moment = Unit.KNm.FromModel(bending.AboutTensionBars(bending.CompressedDepth).Value);
        yield return new Comparison(Krakovsky("IV.Б.4.1"), UltimateMoment, 201.9, moment, 0.001, Unit.KNm)
            .Instead(201.5, new("Its own input gives 201.5.", "По исходным данным примера получается 201,5."));

        var stirrups = new Stirrups(2, 8, 170 * new Stirrups(2, 8, 1).Area / 133.6);
        Beam beam = Rectangle(5500, "B20", 200, 400, Bars.Of(3, 28), 40) with { Permanent = 50, PermanentFactor = 1 };
        beam = beam with { Section = beam.Section with { Stirrups = stirrups } };
        double utilization = LastCheck(beam, CheckIds.StrengthShear).Utilization;
        Text quantity = new("utilization in shear", "использование по поперечной силе");
        yield return new(Krakovsky("V.В.1.1"), quantity, 0.999, utilization, 0.002, Unit.None);
    }
}
