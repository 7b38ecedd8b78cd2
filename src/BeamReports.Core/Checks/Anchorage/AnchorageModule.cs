using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>Anchorage of bars at a beam's ends and where they stop, and the moment on inclined sections.</summary>
internal sealed class AnchorageModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds { get; } =
    [
        new(SupportChecks.MomentId, new("Moment on an inclined section", "Момент в наклонном сечении")),
        new(SupportChecks.AnchorageId, new("Anchorage at a support", "Анкеровка на опоре")),
    ];

    public override CheckScope Scope => CheckScope.All;

    public override bool NeedsDiagrams => true;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "At an end support the inclined section starts at the inner face of a centred bearing, and the bars end "
            + "10 mm short of the beam's end. $A_s,cal$ is what that section needs; $Q_b1$ has no increase near the "
            + "support. Mixed bars are anchored as their thickest.",
            "У крайней опоры наклонное сечение начинается у внутренней грани площадки, центрированной по оси; стержни "
            + "не доходят до торца на 10 мм. $A_s,cal$ найдена по этому сечению; $Q_b1$ у опоры не повышена. Разные "
            + "стержни анкеруются как самые толстые."))
        {
            Applies = beam => EndSupport.Of(beam).Any(),
        },
        new(new Text(
            "A segment says where its bars count in full; their run past its ends is a condition.",
            "Участок задаёт длину, где его стержни учтены полностью; их заведение за его границы — условие расчёта."))
        {
            Applies = HasBarStops,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.IsConcrete;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        SupportFindings atSupports = new SupportChecks(beam, findings).Run();
        var ends = new HeldEnds(beam, findings);
        ends.AssumeEmbedded();
        ends.AssumeAnchoredAtFreeEnds();
        AnchoredTip? tip = ends.AssumeTipAnchors();
        BarStop[] stops =
            [.. ConcreteSections.Signs.Select(sign => new BarStops(beam, sign).Assume(findings)).OfType<BarStop>()];
        if (Bond.IsSmooth(beam.Sections.Material.Rebar))
        {
            Text hooks = new(
                "Plain bars in tension end in hooks, loops or welded cross bars.",
                "Растянутые гладкие стержни оканчиваются крюками, петлями или приваренными поперечными стержнями.");
            findings.Assume("hooks", hooks, 0, Unit.None);
        }

        return new Working(worked => Write(worked, atSupports, tip, stops))
        {
            Remedies = () => Remedies(beam, atSupports),
        };
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam) =>
        [new("Laps of bars, whose lengths are only listed", "Стыки арматуры: их длины только приведены")];

    private static bool HasBarStops(AnalysedBeam beam) =>
        beam.Scheme.Stretches.DistinctBy(stretch => (stretch.Given.BottomBars, stretch.Given.TopBars)).Count() > 1;

    private static void Write(WorkedBeam beam, SupportFindings atSupports, AnchoredTip? tip, BarStop[] stops)
    {
        var steps = new AnchorageSteps(beam);
        beam.Sheet.Section("Anchorage of bars", "Анкеровка арматуры");
        DrawingLengths.Write(beam);
        if (atSupports.Moment is var (moment, ofMoment))
        {
            steps.Write(moment, ofMoment);
        }

        if (atSupports.Anchorage is var (length, ofLength))
        {
            steps.Write(length, ofLength);
        }

        if (atSupports.Needed is { } needed)
        {
            steps.WriteNeeded(needed);
        }

        if (tip is not null)
        {
            steps.Write(tip);
        }

        Array.ForEach(stops, steps.Write);
    }

    private static IEnumerable<Remedy> Remedies(AnalysedBeam beam, SupportFindings found)
    {
        if (beam.Beam is { Bearing: { } bearing, Anchored: false })
        {
            yield return AnchorageRemedies.LongerBearing(beam.Beam, bearing);
            yield return AnchorageRemedies.Anchors(beam.Beam);
        }

        EndZone zone = found.Moment?.Found.Zone ?? found.Anchorage!.Value.Found.Zone;
        Stretch stretch = beam.Scheme.StretchAt(zone.Start);
        yield return BarRemedies.CloserStirrups(beam.Beam, stretch);
        yield return BarRemedies.MoreBars(beam.Beam, stretch, zone.Sign);
        yield return ShapeRemedies.GreaterHeight(beam.Beam);
    }
}
