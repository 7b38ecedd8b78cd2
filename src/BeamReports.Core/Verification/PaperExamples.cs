using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Verification;

/// <summary>The tapered beam, the beam on a foundation with a hinge, and the prestressed steel beam.</summary>
internal static class PaperExamples
{
    // The reference values have five figures.
    private const double Close = 5e-5;

    public static Beam Tapered { get; } = new()
    {
        Mark = "tapered",
        Spans = [18000],
        ElasticModulus = 30000,
        Section = new() { Width = 300, Height = 900, EndHeight = 2400 },
        Permanent = 30,
    };

    public static Beam Founded { get; } = new()
    {
        Mark = "founded",
        Spans = [5000],
        ElasticModulus = 200000,
        Section = new() { Inertia = 7080e4, SectionModulus = 472e3 },
        Foundation = 6.75,
        Permanent = 110,
        Joints = [new(JointType.Hinge, 2500, 2832e6)],
    };

    public static IEnumerable<Comparison> Run() =>
        [.. Taper(), .. Foundation(), .. Prestressed(3, 0.241, 1.28, 0.345), .. Prestressed(4, 0.229, 1.35, 0.455)];

    private static IEnumerable<Comparison> Taper()
    {
        Text source = PublishedExamples.Recomputed(Clauses.Taper);
        BeamCalculation solved = PublishedExamples.Solve(Tapered);
        Diagram deflection = solved.Response.FullyLoaded.Deflection;
        Mesh mesh = solved.Scheme.Mesh;
        double largest = solved.Result.Values[ValueNames.DeflectionTotal];
        double place = solved.Result.Values[ValueNames.DeflectionX];
        double middle = deflection[mesh.Locate(9000)];
        double lower = deflection.SlopeAt(mesh.Locate(0));
        double higher = -deflection.SlopeAt(mesh.Locate(18000));
        yield return new(source, new("largest deflection", "наибольший прогиб"), 14.8117, largest, Close, Unit.Mm);
        yield return new(source, new("its place", "его положение"), 7.480, place, 1e-4, Unit.M);
        yield return new(source, new("midspan deflection", "прогиб в середине"), 14.3304, middle, Close, Unit.Mm);
        yield return new(
            source, new("rotation of the lower end", "поворот низкого конца"), 3.66966e-3, lower, Close, Unit.Rad);
        yield return new(
            source, new("rotation of the higher end", "поворот высокого конца"), 2.03289e-3, higher, Close, Unit.Rad);
    }

    private static IEnumerable<Comparison> Foundation()
    {
        Text source = Clauses.Foundation;
        Text recomputed = PublishedExamples.Recomputed(source);
        BeamCalculation solved = PublishedExamples.Solve(Founded);
        var hinged = new HingedBeam(new("elastic hinge", "упругий шарнир"), solved.Result);
        var solid = HingedBeam.Of(new("no hinge", "без шарнира"), []);
        var ideal = HingedBeam.Of(new("ideal hinge", "идеальный шарнир"), [Founded.Joints[0] with { Value = 0 }]);
        yield return hinged.Deflection(source, 20.4, 0.003);
        yield return solid.Deflection(source, 15.4, 0.003);
        yield return hinged.Moment(source, 38.15).Instead(38.639, new(
            "The paper's maximum is the ordinate 1.5 m from the centre.",
            "За максимум в статье принята ордината в 1,5 м от середины."));
        yield return solid.Moment(source, 75.9)
            .Instead(76.860, new("The paper's own input gives 76.86.", "По исходным данным статьи получается 76,86."));

        Diagram moments = solved.Response.FullyLoaded.Moment;
        Mesh mesh = solved.Scheme.Mesh;
        double offCentre = Math.Abs(2.5 - Unit.M.FromModel(mesh.X(moments.Peak(1, mesh.All).At)));
        Text quantity = new("from the centre to the largest moment", "от середины до наибольшего момента");
        yield return new(recomputed, quantity, 1.335, offCentre, 5e-4, Unit.M);
        quantity = new("moment at the elastic hinge", "момент в упругом шарнире");
        yield return new(recomputed, quantity, 29.628, Unit.KNm.FromModel(moments[mesh.Locate(2500)]), Close, Unit.KNm);
        yield return ideal.Moment(recomputed, 23.729);
        yield return hinged.Deflection(recomputed, 20.446, Close);
        yield return hinged.Reaction(recomputed, 81.392);
        yield return solid.Deflection(recomputed, 15.402, Close);
        yield return solid.Reaction(recomputed, 106.063);
        yield return ideal.Deflection(recomputed, 23.610, Close);
        yield return ideal.Reaction(recomputed, 65.917);
    }

    /// <summary>The paper's optimal section, with the forces at l/<paramref name="divisor"/> and It = I/2.</summary>
    private static IEnumerable<Comparison> Prestressed(int divisor, double netFactor, double gain, double share)
    {
        const double Span = 12000, Height = 1000, Area = 16000, Yield = 240, Inertia = 0.1656 * Area * Height * Height;
        BeamCalculation solved = PublishedExamples.Solve(new Beam
        {
            Mark = "prestressed",
            Spans = [Span],
            Steel = SteelGrade.Named("С245"),
            SelfWeight = false,
            Section = new()
            {
                Width = 8,
                Height = Height,
                TopFlangeWidth = 300,
                TopFlangeThickness = 16,
                BottomFlangeWidth = 240,
                BottomFlangeThickness = 14,
                Inertia = Inertia,
            },
            TeeInertia = Inertia / 2,
            PrestressDistance = Span / divisor,
            PrestressForce = 0.1275 * Yield * Area * Height / (Span / divisor),
            Permanent = 8 * 0.4914 * Yield * Area * Height / (Span * Span),
        });
        Prestress prestress = solved.Analysed.Prestress()!;
        double plain = solved.Result.Values[ValueNames.DeflectionTotal];
        double net = plain - solved.Result.Values[ValueNames.Camber];
        double scale = Yield * Span * Span / (SteelStrength.ElasticModulus * Height);
        Comparison Of(Text quantity, double published, double computed, double tolerance) =>
            new(Clauses.Prestress, Text.Of($"{quantity}, a = l/{divisor}"), published, computed, tolerance, Unit.None);

        Text name = new("net deflection over Ry·l²/(E·h)", "прогиб в долях Ry·l²/(E·h)");
        yield return Of(name, netFactor, net / scale, 0.003);
        yield return Of(new("gain over a plain beam", "выигрыш против обычной балки"), gain, plain / net, 0.004);
        name = new("share of camber kept", "сохранившаяся доля выгиба");
        Comparison kept = Of(name, share, prestress.Camber / prestress.TeeCamber, 0.002);
        Text misprint = new(
            "A misprint: the paper's own formulas give 0.413.", "Опечатка: по формулам статьи получается 0,413.");
        yield return divisor == 3 ? kept.Instead(0.413, misprint) : kept;
    }

    /// <summary>The beam on a foundation with one kind of hinge.</summary>
    private sealed record HingedBeam(Text Name, MemberResult Result)
    {
        public static HingedBeam Of(Text name, Joint[] joints) =>
            new(name, PublishedExamples.Solve(Founded with { Joints = joints }).Result);

        public Comparison Deflection(Text source, double published, double tolerance)
        {
            Text quantity = Text.Of($"deflection, {Name}", $"прогиб, {Name}");
            return new(source, quantity, published, Result.Values[ValueNames.DeflectionTotal], tolerance, Unit.Mm);
        }

        public Comparison Moment(Text source, double published)
        {
            Text quantity = Text.Of($"largest moment, {Name}", $"наибольший момент, {Name}");
            return new(source, quantity, published, Result.Values[ValueNames.MomentMax], Close, Unit.KNm);
        }

        public Comparison Reaction(Text source, double published) =>
            new(source, Text.Of($"reaction, {Name}", $"реакция, {Name}"), published, Result.Reactions[0], Close, Unit.KN);
    }
}
