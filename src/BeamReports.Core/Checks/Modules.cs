using BeamReports.Core.Checks.Anchorage;
using BeamReports.Core.Checks.Bending;
using BeamReports.Core.Checks.Buckling;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Cracks;
using BeamReports.Core.Checks.DeepBeams;
using BeamReports.Core.Checks.Deflection;
using BeamReports.Core.Checks.Detailing;
using BeamReports.Core.Checks.Factors;
using BeamReports.Core.Checks.Flanges;
using BeamReports.Core.Checks.GivenForces;
using BeamReports.Core.Checks.LiveDeflection;
using BeamReports.Core.Checks.Physiological;
using BeamReports.Core.Checks.Plates;
using BeamReports.Core.Checks.Reactions;
using BeamReports.Core.Checks.SectionShear;
using BeamReports.Core.Checks.Shear;
using BeamReports.Core.Checks.Stress;
using BeamReports.Core.Checks.TorsionalStrength;
using BeamReports.Core.Checks.WebStress;

namespace BeamReports.Core.Checks;

/// <summary>Every check of a beam. The run, the sheet, the advice and the "not checked" lines loop over it.</summary>
internal static class Modules
{
    /// <summary>In the order of a sheet.</summary>
    public static IReadOnlyList<CheckModule> All { get; } =
    [
        new GivenForcesModule(),
        new DeepBeamModule(),
        new LowFactorModule(),
        new HoldDownModule(),
        new FlangeModule(),
        new PrestressModule(),
        new BreakdownModule(),
        new DeflectionModule(),
        new LiveDeflectionModule(),
        new ComfortModule(),
        new CrackModule(),
        new BendingModule(),
        new ShearModule(),
        new SectionShearModule(),
        new TorsionalStrengthModule(),
        new AnchorageModule(),
        new DetailingModule(),
        new StressModule(),
        new WebStressModule(),
        new BucklingModule(),
        new WebStabilityModule(),
        new FlangeStabilityModule(),
    ];

    public static IReadOnlyList<CheckKind> Kinds { get; } =
        [.. All.SelectMany(module => module.Kinds).DistinctBy(kind => kind.Id)];
}
