using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Steel;

/// <summary>Another profile: the user's own series from the lightest up, and only then others of its kind.</summary>
internal static class ProfileRemedies
{
    // No row of table Е.1 gives more.
    private const double MostPlasticGain = 1.2;

    public static Remedy For(AnalysedBeam analysed)
    {
        Beam beam = analysed.Beam;
        RolledProfile present = beam.Profile!;
        RolledProfile[] profiles = analysed.Shared.Get(() => Candidates(analysed, present));
        Text range = new(
            "every rolled profile of this kind in the tables", "все прокатные профили этого вида из сортаментов");
        return new Remedy(range, [.. profiles.Select(profile => Replace(beam, profile))]);
    }

    private static RolledProfile[] Candidates(AnalysedBeam beam, RolledProfile present)
    {
        double moment = LeastMoment(beam, present);
        string series = present.Series;
        bool IsAlike(RolledProfile other) => other.Family == present.Family || (other.IsIBeam && present.IsIBeam);
        return
        [
            .. RolledProfile.All
                .Where(profile => profile != present && IsAlike(profile) && MayCarry(beam.Beam, profile, moment))
                .OrderBy(profile => profile.Series != series)
                .ThenBy(profile => profile.MassPerMetre),
        ];
    }

    /// <summary>
    /// A design moment that any profile must carry, however light; 0 where that depends on its stiffness.
    /// </summary>
    private static double LeastMoment(AnalysedBeam analysed, RolledProfile present)
    {
        Beam beam = analysed.Beam;
        bool dependsOnStiffness = beam.Joints.Count > 0 || analysed.Scheme.Structure.HasFoundation;
        if (beam.Scope is not (null or CheckScope.All) || dependsOnStiffness)
        {
            return 0;
        }

        // A lighter or a heavier profile changes the moment by its weight, and an uplift is relieved by it.
        bool isRelieved = beam.HasSelfWeight && (!analysed.Scheme.Loads.IsAllDownward || !analysed.Scheme.IsPlainSpan);
        double weight = beam.HasSelfWeight ? present.MassPerMetre * LoadRules.WeightPerMass : 0;
        double designWeight = weight * LoadRules.SteelWeightFactor * beam.Responsibility;
        double span = analysed.Scheme.Bays.Max(bay => bay.LimitSpan);
        double moment = Math.Abs(analysed.Design().Moment.Largest().Value) - (designWeight * span * span / 8);
        return isRelieved ? moment / 2 : moment;
    }

    private static bool MayCarry(Beam beam, RolledProfile profile, double moment)
    {
        if (beam.Steel is null)
        {
            return beam.Strength is null || beam.Strength * profile.SectionModulus >= moment;
        }

        double? strength = beam.Strength ?? SteelStrength.Band(beam.Steel, profile, profile.FlangeThickness)?.Ry;
        double gain = beam.ServiceFactor * (beam.Plastic ? MostPlasticGain : 1);
        return moment <= 0 || strength * gain * profile.SectionModulus >= moment;
    }

    private static Candidate Replace(Beam beam, RolledProfile profile) => new(beam with { Profile = profile }, () =>
    {
        Text description = Text.Of(
            $"Profile {profile} to {profile.Standard}, {profile.MassPerMetre} kg/m, instead of {beam.Profile}",
            $"Профиль {profile} по {profile.Standard}, {profile.MassPerMetre} кг/м, вместо {beam.Profile}");
        return (description, [Remedy.Edit(beam.Origin, Field.Section, profile.Name)]);
    });
}
