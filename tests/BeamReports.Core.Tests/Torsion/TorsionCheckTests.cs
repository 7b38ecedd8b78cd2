using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Verification;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Torsion;

public class TorsionCheckTests
{
    private static readonly TorsionBlock Box = ReferenceBlocks.Named("C") with
    {
        Origin = new Origin("Torsion", 2, Field.All.ToDictionary(field => field, field => field.Index + 1), new FieldSet()),
    };

    [Theory]
    [InlineData(1e7, 0.0051, Status.Pass)]
    [InlineData(1e7, 0.0050, Status.Fail)]
    [InlineData(-1e7, 0.0050, Status.Fail)]
    public void The_twist_of_five_blocks_is_held_against_the_limit(double torque, double limit, Status status)
    {
        MemberResult result = Checker.Calculate(Box with { Torque = torque, Length = 6000, TwistLimit = limit }).Result;

        Assert.Equal(status, result.Status);
        Assert.Equal("torsion.twist", Assert.Single(result.Checks).Id);
        Near.Equal(5 * 1.0042e-3, result.Checks[0].Demand, 1e-4);
    }

    [Fact]
    public void Without_a_limit_nothing_is_said_to_pass()
    {
        MemberResult result = Checker.Calculate(Box with { ElasticModulus = null, Concrete = ConcreteClass.Named("B25") }).Result;

        Assert.Empty(result.Problems);
        Assert.Equal("no limit checked", result.Verdict.English);
        Assert.Contains(result.NotChecked, text => text.English.Contains("no limit", StringComparison.Ordinal));
        Assert.Contains(result.NotChecked, text => text.English.Contains("strength", StringComparison.Ordinal));
        Near.Equal(11949.8, result.Values["torsion_stiffness_kNm2"], 1e-4);
        Near.Equal(65926 + 3584, result.Values["torsion_stiffness_uncracked_kNm2"], 1e-4);
    }

    [Fact]
    public void Bad_input_is_an_error_at_its_cell()
    {
        (TorsionBlock Block, Field Field, string Words)[] cases =
        [
            (Box with { Width = 0.4 }, Field.Width, "0.4 m was meant"),
            (Box with { Height = double.NaN }, Field.Height, "expected"),
            (Box with { Wall = -80 }, Field.Wall, "expected"),
            (Box with { Wall = 200 }, Field.Wall, "no void"),
            (Box with { TopWall = 520 }, Field.TopWall, "no void"),
            (Box with { Shape = HollowShape.Triangle, Wall = 150 }, Field.Wall, "no void"),
            (Box with { Wall = 150 }, Field.Wall, "a quarter"),
            (Box with { CrackSpacing = 1.2 }, Field.CrackSpacing, "1.2 m was meant"),
            (Box with { CrackSpacing = 70 }, Field.CrackSpacing, "two wall thicknesses"),
            (Box with { CrackSpacing = 80_001 }, Field.CrackSpacing, "harmonics"),
            (Box with { UncrackedDepth = 40 }, Field.UncrackedDepth, "from 80 to 520"),
            (Box with { UncrackedDepth = 560 }, Field.UncrackedDepth, "from 80 to 520"),
            (Box with { ElasticModulus = null }, Field.Material, "concrete class"),
            (Box with { ElasticModulus = 30 }, Field.ElasticModulus, "30 GPa was meant"),
            (Box with { Torque = 1e10 }, Field.Torque, "in kN·m?"),
            (Box with { Torque = double.NaN }, Field.Torque, "finite"),
            (Box with { TwistLimit = 0.01 }, Field.Length, "needs the length"),
            (Box with { Length = 6e6 }, Field.Length, "6000 mm was meant"),
            (Box with { Length = 1000 }, Field.Length, "less than the crack spacing"),
            (Box with { Length = 6000, TwistLimit = 0.5 }, Field.TwistLimit, "0.5 deg was meant"),
            (Box with { BendingFactor = 0 }, Field.BendingFactor, "expected"),
            (Box with { ShearFactor = 1.1 }, Field.ShearFactor, "expected"),
        ];

        Assert.All(cases, c =>
        {
            MemberResult result = Assert.IsType<Calculation>(Checker.Calculate(c.Block)).Result;
            AssertOnlyProblem(result, Severity.Error, c.Field, c.Words);
            Assert.Empty(result.Values);
        });
    }

    [Fact]
    public void Doubtful_input_is_solved_with_a_warning_that_names_the_limit()
    {
        (TorsionBlock Block, Field Field, string Words)[] cases =
        [
            (Box with { Wall = 90 }, Field.Wall, "a quarter"),
            (Box with { TopWall = 100 }, Field.TopWall, "a quarter"),
            (Box with { CrackSpacing = 150 }, Field.CrackSpacing, "two wall thicknesses"),
            (Box with { Torque = 0 }, Field.Torque, "zero"),
            (Box with { Torque = 5e7, Concrete = ConcreteClass.Named("B25") }, Field.Torque, "spiral"),
            (Box with { Length = 6000, TwistLimit = 0.1 }, Field.TwistLimit, "degrees"),
        ];

        Assert.All(cases, c => AssertOnlyProblem(Assert.IsType<TorsionCalculation>(Checker.Calculate(c.Block)).Result, Severity.Warning, c.Field, c.Words));
    }

    [Fact]
    public void Whatever_passes_validation_is_solved_and_in_equilibrium()
    {
        var random = new Random(5);
        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        double Factor() => random.Next(2) == 0 ? 1 : Between(0.001, 1);
        TorsionCalculation[] solved = [.. Enumerable.Range(0, 2000).Select(i => Checker.Calculate(Box with
        {
            Shape = (HollowShape)(i % 2),
            Width = Between(50, 20_000),
            Height = Between(50, 20_000),
            Wall = Between(5, 2000),
            TopWall = Between(5, 2000),
            CrackSpacing = Between(20, 5000),
            Torque = 1e4,
            BendingFactor = Factor(),
            TorsionFactor = Factor(),
            ShearFactor = Factor(),
            ExtensionFactor = Factor(),
        })).OfType<TorsionCalculation>().Take(25)];

        Assert.Equal(25, solved.Length);
        Assert.All(solved, c =>
        {
            double length = c.Block.CrackSpacing;
            Assert.InRange(c.Solution.Stiffness * length, double.Epsilon, c.Section.UncrackedStiffness);
            Near.Equal(1e4, c.Solution.StripTorque(1e4) - (2 * c.Section.EnclosedArea * c.Solution.Cuts(1e4)[1].At(length).Total / length), 1e-3);
        });
    }

    private static void AssertOnlyProblem(MemberResult result, Severity severity, Field field, string words)
    {
        Problem problem = Assert.Single(result.Problems);
        Assert.Equal((severity, Box.Origin!.Cell(field)), (problem.Severity, problem.Cell));
        Assert.Contains(words, problem.Message.English, StringComparison.Ordinal);
    }
}
