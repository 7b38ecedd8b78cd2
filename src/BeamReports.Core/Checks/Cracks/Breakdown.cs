using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.Cracks;

internal enum BreakdownCause
{
    NoBars,
    BarsYield,
    ModelLimit,
}

/// <summary>A section that is past the range of the service formulas under characteristic loads.</summary>
internal sealed record Breakdown(BreakdownCause Cause, Station At, int Sign, FaceForces Forces, Text Reason)
{
    private static readonly Text Consequence = new(
        "Deflection, stiffness and crack width: the formulas do not apply to this beam",
        "Прогиб, жёсткость и раскрытие трещин: формулы к этой балке неприменимы");

    /// <summary>Fails the beam, with the reason, if it has such a section.</summary>
    public static Breakdown? Find(ConcreteAnalysis analysis, CrackChecks cracks, Findings findings)
    {
        Breakdown? found = AtFace(analysis, cracks, findings, 1) ?? AtFace(analysis, cracks, findings, -1);
        if (found is not null)
        {
            findings.Fail(found.Reason);
            findings.Skip(Consequence);
        }

        return found;
    }

    private static Breakdown? AtFace(ConcreteAnalysis analysis, CrackChecks cracks, Findings findings, int sign)
    {
        ConcreteSections sections = analysis.Sections;
        Breakdown Of(BreakdownCause cause, Extreme peak, Func<Text, Text> reason)
        {
            FaceForces forces = CrackChecks.Total(analysis.Cases[peak.Case], peak.At, sign);
            return new(cause, peak.At, sign, forces, reason(findings.Where(peak.At)));
        }

        Extreme stress = cracks.HighestBarStress(sign);
        if (stress.Value >= CrackingFace.NoBars)
        {
            Text face = Faces.Subject(sections.At(stress.At, sign).HasTensionBars ? -sign : sign);
            return Of(BreakdownCause.NoBars, stress, where => Text.Of(
                $"{face} cracks at {where} and has no bars.", $"{face} трескается при {where}, а арматуры у неё нет."));
        }

        double strength = sections.Material.Rebar.RsSer;
        if (stress.Value > strength)
        {
            return Of(BreakdownCause.BarsYield, stress, where => BarsYield(where, stress.Value, strength));
        }

        double WorstShare(ConcreteCase solved, Station at) =>
            LoadStates.All.Max(state => ShareOfLimit(sections, solved, state, at, sign));
        Extreme share = sections.IsByDeformationModel ? cracks.Worst(sign, WorstShare) : default;
        return share.Value > 1 ? Of(BreakdownCause.ModelLimit, share, PastTheModel) : null;
    }

    private static Text BarsYield(Text where, double stress, double strength)
    {
        Text found = Unit.MPa.Show(stress);
        Text limit = Unit.MPa.Show(strength);
        return Text.Of(
            $"The bars yield under characteristic loads at {where}: they would need {found}, and Rs,ser is {limit}.",
            $"Арматура течёт при нормативных нагрузках при {where}: требуется {found}, а Rs,ser = {limit}.");
    }

    private static Text PastTheModel(Text where) => Text.Of(
        $"By the deformation model the concrete crushes or the bars yield under characteristic loads at {where}.",
        $"По деформационной модели бетон разрушается или арматура течёт при нормативных нагрузках при {where}.");

    private static double ShareOfLimit(
        ConcreteSections sections, ConcreteCase solved, LoadState state, Station at, int sign)
    {
        bool cracked = solved.CrackSignAt(at) == sign;
        double moment = sign * solved[state].Moment[at];
        double axial = solved.Loads.Axial(state, at);
        if (axial > 0 || (axial < 0 && cracked))
        {
            return sections.DeformedAt(at, sign, axial).ShareOfLimit(state.Duration(), cracked, moment);
        }

        return cracked ? moment / sections.DeformedAt(at, sign).Curve(state.Duration(), cracked).LimitMoment : 0;
    }
}
