using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Checks;

public class ConcretePropertyTests
{
    public static TheoryData<int> Seeds => RandomBeams.Seeds(30);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void More_load_never_lessens_deflection(int seed)
    {
        var random = new RandomBeams(seed);
        Beam beam = random.SimpleConcrete() with { Method = (DeflectionMethod)(seed % 4), Permanent = random.Between(1, 8) };
        double more = random.Between(0.01, 3);

        Assert.All(
            [beam with { Permanent = beam.Permanent + more }, beam with { LongTerm = beam.LongTerm + more }, beam with { ShortTerm = beam.ShortTerm + more }],
            heavier => Assert.True(Deflection(heavier) >= Deflection(beam), $"{Deflection(heavier)} is less than {Deflection(beam)}"));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Cracked_stiffness_never_exceeds_uncracked(int seed)
    {
        // Heavy bars in weak concrete are what could make the cracked formula the larger.
        Beam beam = new RandomBeams(seed).SimpleConcrete().With(s => seed % 2 == 0 ? s : s with { BottomBars = Bars.Of(8, 32) });
        BendingSection section = new ConcreteSections(new Scheme(beam)).At(default, 1);

        foreach (Duration duration in Enum.GetValues<Duration>())
        {
            Assert.All([0.3, 1, 1.01, 2, 6], share =>
                Assert.InRange(section.Cracked(duration, section.Psi(share * section.CrackingMoment)), 1, section.Uncracked(duration)));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Simplified_is_at_most_two_per_cent_below_refined(int seed)
    {
        Beam beam = new RandomBeams(seed).SimpleConcrete();

        Assert.InRange(Deflection(beam with { Method = DeflectionMethod.Simplified }) / Deflection(beam), 0.98, double.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_its_first_branch_the_deformation_model_equals_the_formulas(int seed)
    {
        var sections = new ConcreteSections(new Scheme(new RandomBeams(seed).SimpleConcrete()));
        BendingSection section = sections.At(default, 1);
        double moment = 0.25 * section.CrackingMoment;
        double Curvature(DeformationModel model) => model.UnderMoment(moment, model.AtFaceStrain(0.002)).Curvature;

        foreach (Duration duration in Enum.GetValues<Duration>())
        {
            DeformationModel cracked = DeformationModel.Cracked(section.Terms, sections.Material, duration, crackStrain: 0);
            Near.Equal(moment / section.Cracked(duration, psi: 1), Math.Max(Curvature(cracked), moment / section.Uncracked(duration)), 1e-6);
        }

        Near.Equal(moment / section.Uncracked(Duration.Long), sections.DeformedAt(default, 1).Flexure(Duration.Long, cracked: false, moment).Curvature, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Redistribution_keeps_equilibrium(int seed)
    {
        Beam beam = new RandomBeams(seed).Scheme(SampleBeams.Continuous) with { Foundation = 0 };

        Near.Equal((14 + 5 + 6 + (25 * 0.3 * 0.5)) * beam.Length / 1000, beam.Result().Reactions.Sum(), 1e-6);
    }

    [Theory]
    [InlineData(3252)]
    [InlineData(3261)]
    [InlineData(7879)]
    public void Redistribution_converges_where_a_crest_just_reaches_the_cracking_moment(int seed) =>
        Assert.NotEmpty(new RandomBeams(seed).Any().Result().Reactions);

    /// <summary>The analysis's own value, which exists even where the beam fails by yielding.</summary>
    private static double Deflection(Beam beam) => BeamCheck.Run(beam).Response.Deflections.Total.Peak(1).Value;
}
