using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Cracks;

internal enum BreakdownCause
{
    NoBars,
    BarsYield,
    ModelLimit,
}

/// <summary>A section that is past the range of the service formulas under characteristic loads, and the magnitude of its moment.</summary>
internal sealed record Breakdown(BreakdownCause Cause, Station At, int Sign, double Moment, Text Reason)
{
    private static readonly Text Consequence = new(
        "Deflection, stiffness and crack width: the formulas do not apply to this beam",
        "Прогиб, жёсткость и раскрытие трещин: формулы к этой балке неприменимы");

    /// <summary>Fails the beam, with the reason, if it has such a section.</summary>
    public static Breakdown? Find(ConcreteAnalysis analysis, CrackChecks cracks, Findings findings)
    {
        Breakdown? found = ConcreteSections.Signs.Select(sign => AtFace(analysis, cracks, findings, sign)).FirstOrDefault(b => b is not null);
        if (found is not null)
        {
            findings.Fail(found.Reason);
            findings.Skip(Consequence);
        }

        return found;
    }

    private static Breakdown? AtFace(ConcreteAnalysis analysis, CrackChecks cracks, Findings findings, int sign)
    {
        Beam beam = analysis.Sections.Scheme.Beam;
        Breakdown Of(BreakdownCause cause, Extreme where, Text reason) =>
            new(cause, where.At, sign, sign * analysis.Cases[where.Case][LoadState.TotalShort].Moment[where.At], reason);

        Extreme stress = cracks.HighestBarStress(sign);
        if (stress.Value > 0 && !analysis.Sections.At(stress.At, sign).HasTensionBars)
        {
            return Of(BreakdownCause.NoBars, stress, Text.Of(
                $"{Faces.Subject(sign)} cracks at {findings.Where(stress.At)} and has no bars.",
                $"{Faces.Subject(sign)} трескается при {findings.Where(stress.At)}, а арматуры у неё нет."));
        }

        if (stress.Value > beam.Rebar!.RsSer)
        {
            (Text found, Text strength) = (Unit.MPa.Show(stress.Value), Unit.MPa.Show(beam.Rebar.RsSer));
            return Of(BreakdownCause.BarsYield, stress, Text.Of(
                $"The bars yield under characteristic loads at {findings.Where(stress.At)}: they would need {found}, and Rs,ser is {strength}.",
                $"Арматура течёт при нормативных нагрузках при {findings.Where(stress.At)}: требуется {found}, а Rs,ser = {strength}."));
        }

        return beam.Method == DeflectionMethod.Ndm && cracks.Worst(sign, (solved, at) => ShareOfLimit(analysis.Sections, solved, at, sign)) is { Value: > 1 } beyond
            ? Of(BreakdownCause.ModelLimit, beyond, Text.Of(
                $"By the deformation model the concrete crushes or the bars yield under characteristic loads at {findings.Where(beyond.At)}.",
                $"По деформационной модели бетон разрушается или арматура течёт при нормативных нагрузках при {findings.Where(beyond.At)}."))
            : null;
    }

    private static double ShareOfLimit(ConcreteSections sections, ConcreteCase solved, Station at, int sign) => solved.CrackSignAt(at) != sign
        ? 0
        : LoadStates.All.Max(state => sign * solved[state].Moment[at] / sections.DeformedAt(at, sign).Curve(state.Duration(), cracked: true).LimitMoment);
}
