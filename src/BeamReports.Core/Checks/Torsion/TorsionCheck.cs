using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Torsion;

/// <summary>Finds the torsional stiffness of a cracked hollow beam, and holds its twist against any limit.</summary>
internal static class TorsionCheck
{
    public static TorsionCalculation Run(TorsionBlock block)
    {
        var section = new HollowSection(block);
        var solution = new CrackedBlock(section.Layout(), block.CrackSpacing);
        double stiffness = HollowFormulas<Real>.EffectiveStiffness(solution.Stiffness, block.CrackSpacing).Value;
        var result = new MemberResult(block.Mark)
        {
            Values = new Dictionary<string, double>
            {
                [ValueNames.TorsionStiffness] = Unit.KNm2.FromModel(stiffness),
                [ValueNames.TorsionStiffnessUncracked] = Unit.KNm2.FromModel(section.UncrackedStiffness),
            },
            Checks = TwistChecks(block, stiffness),
            NotChecked = [.. NotChecked(block)],
            Scope = new("twist only, not strength", "только закручивание, без прочности"),
        };
        return new TorsionCalculation(result, section, solution);
    }

    private static Check[] TwistChecks(TorsionBlock block, double stiffness)
    {
        if (block is not { Length: { } length, TwistLimit: { } limit })
        {
            return [];
        }

        double twist = HollowFormulas<Real>.Twist(Math.Abs(block.Torque), length, stiffness).Value;
        return [Check.Of(CheckIds.TorsionTwist, twist, limit, Unit.Rad, Clauses.UsersLimit)];
    }

    private static IEnumerable<Text> NotChecked(TorsionBlock block)
    {
        if (block.TwistLimit is null)
        {
            yield return new(
                "The angle of twist: no limit is given, so nothing was checked against one.",
                "Угол закручивания: предельный угол не задан, поэтому ни одна проверка не выполнялась.");
        }

        yield return new(
            "Torsional strength, alone or with bending and shear.",
            "Прочность при кручении, в том числе совместно с изгибом и поперечной силой.");
        yield return new(
            "Spiral cracks, and the width of any crack.",
            "Образование спиральных трещин и ширина раскрытия трещин.");
        yield return new(
            "Creep: the modulus of elasticity is not reduced for the duration of the load.",
            "Ползучесть: модуль упругости не снижается с учётом длительности нагрузки.");
    }
}
