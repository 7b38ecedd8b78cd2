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

    public static IEnumerable<Comparison> Run() => [.. Taper(), .. Foundation(), .. Prestressed(3, 0.241, 1.28, 0.345), .. Prestressed(4, 0.229, 1.35, 0.455)];

    private static IEnumerable<Comparison> Taper()
    {
        Text source = PublishedExamples.Recomputed(Clauses.Taper);
        BeamCalculation solved = PublishedExamples.Solve(Tapered);
        (Diagram deflection, Mesh mesh) = (solved.Response.FullyLoaded.Deflection, solved.Scheme.Mesh);
        yield return new(source, new("largest deflection", "наибольший прогиб"), 14.8117, solved.Result.Values[ValueNames.DeflectionTotal], Close, Unit.Mm);
        yield return new(source, new("its place", "его положение"), 7.480, solved.Result.Values[ValueNames.DeflectionX], 1e-4, Unit.M);
        yield return new(source, new("midspan deflection", "прогиб в середине"), 14.3304, deflection[mesh.Locate(9000)], Close, Unit.Mm);
        yield return new(source, new("rotation of the lower end", "поворот низкого конца"), 3.66966e-3, deflection.SlopeAt(mesh.Locate(0)), Close, Unit.Rad);
        yield return new(source, new("rotation of the higher end", "поворот высокого конца"), 2.03289e-3, -deflection.SlopeAt(mesh.Locate(18000)), Close, Unit.Rad);
    }

    private static IEnumerable<Comparison> Foundation()
    {
        Text source = Clauses.Foundation, recomputed = PublishedExamples.Recomputed(source);
        Text deflection = new("deflection", "прогиб"), moment = new("largest moment", "наибольший момент"), reaction = new("reaction", "реакция");
        static Text With(Text quantity, string english, string russian) => Text.Of($"{quantity}, {english}", $"{quantity}, {russian}");

        BeamCalculation hinged = PublishedExamples.Solve(Founded);
        (Diagram moments, Mesh mesh) = (hinged.Response.FullyLoaded.Moment, hinged.Scheme.Mesh);
        (MemberResult solid, MemberResult ideal) = (
            PublishedExamples.Solve(Founded with { Joints = [] }).Result, PublishedExamples.Solve(Founded with { Joints = [Founded.Joints[0] with { Value = 0 }] }).Result);
        (MemberResult Result, string English, string Russian, double Deflection, double Reaction)[] beams =
        [
            (hinged.Result, "elastic hinge", "упругий шарнир", 20.446, 81.392), (solid, "no hinge", "без шарнира", 15.402, 106.063), (ideal, "ideal hinge", "идеальный шарнир", 23.610, 65.917),
        ];

        yield return new(source, With(deflection, beams[0].English, beams[0].Russian), 20.4, hinged.Result.Values[ValueNames.DeflectionTotal], 0.003, Unit.Mm);
        yield return new(source, With(deflection, beams[1].English, beams[1].Russian), 15.4, solid.Values[ValueNames.DeflectionTotal], 0.003, Unit.Mm);
        yield return new Comparison(source, With(moment, beams[0].English, beams[0].Russian), 38.15, hinged.Result.Values[ValueNames.MomentMax], Close, Unit.KNm)
            .Instead(38.639, new("The paper's maximum is the ordinate 1.5 m from the centre.", "За максимум в статье принята ордината в 1,5 м от середины."));
        yield return new Comparison(source, With(moment, beams[1].English, beams[1].Russian), 75.9, solid.Values[ValueNames.MomentMax], Close, Unit.KNm)
            .Instead(76.860, new("The paper's own input gives 76.86.", "По исходным данным статьи получается 76,86."));
        yield return new(recomputed, new("from the centre to the largest moment", "от середины до наибольшего момента"), 1.335, Math.Abs(2.5 - Unit.M.FromModel(mesh.X(moments.Peak(1, mesh.All).At))), 5e-4, Unit.M);
        yield return new(recomputed, new("moment at the elastic hinge", "момент в упругом шарнире"), 29.628, Unit.KNm.FromModel(moments[mesh.Locate(2500)]), Close, Unit.KNm);
        yield return new(recomputed, With(moment, beams[2].English, beams[2].Russian), 23.729, ideal.Values[ValueNames.MomentMax], Close, Unit.KNm);
        foreach ((MemberResult result, string english, string russian, double sag, double support) in beams)
        {
            yield return new(recomputed, With(deflection, english, russian), sag, result.Values[ValueNames.DeflectionTotal], Close, Unit.Mm);
            yield return new(recomputed, With(reaction, english, russian), support, result.Reactions[0], Close, Unit.KN);
        }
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
            Section = new() { Width = 8, Height = Height, TopFlangeWidth = 300, TopFlangeThickness = 16, BottomFlangeWidth = 240, BottomFlangeThickness = 14, Inertia = Inertia },
            TeeInertia = Inertia / 2,
            PrestressDistance = Span / divisor,
            PrestressForce = 0.1275 * Yield * Area * Height / (Span / divisor),
            Permanent = 8 * 0.4914 * Yield * Area * Height / (Span * Span),
        });
        Prestress prestress = solved.Analysed.Prestress()!;
        double plain = solved.Result.Values[ValueNames.DeflectionTotal], net = plain - solved.Result.Values[ValueNames.Camber];
        Comparison Of(string english, string russian, double published, double computed, double tolerance) =>
            new(Clauses.Prestress, Text.Of($"{english}, a = l/{divisor}", $"{russian}, a = l/{divisor}"), published, computed, tolerance, Unit.None);

        yield return Of("net deflection over Ry·l²/(E·h)", "прогиб в долях Ry·l²/(E·h)", netFactor, net / (Yield * Span * Span / (SteelStrength.ElasticModulus * Height)), 0.003);
        yield return Of("gain over a plain beam", "выигрыш против обычной балки", gain, plain / net, 0.004);
        Comparison kept = Of("share of camber kept", "сохранившаяся доля выгиба", share, prestress.Camber / prestress.TeeCamber, 0.002);
        yield return divisor == 3 ? kept.Instead(0.413, new("A misprint: the paper's own formulas give 0.413.", "Опечатка: по формулам статьи получается 0,413.")) : kept;
    }
}
