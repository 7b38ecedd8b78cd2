using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>The method, the most loaded section of each sign in the three load states, and the stiffness along the beam.</summary>
internal static class StiffnessSection
{
    private const double SignificantShare = 0.02;

    /// <summary>Returns the total curvature of the first section worked.</summary>
    public static Term Write(WorkedBeam calculation, Bay bay, Extreme governing)
    {
        Scheme scheme = calculation.Scheme;
        (SheetWriter sheet, WorkedSections sections) = (calculation.Sheet, calculation.Sections());
        ConcreteCase solved = calculation.Analysis.Cases[governing.Case];
        sheet.Section("Stiffness and curvature", "Жёсткость и кривизна");
        sheet.Paragraph(
            "Three load states are solved. 1: all loads, short-term. 2: sustained loads, short-term. 3: sustained loads, long-term.",
            "Рассчитаны три состояния. 1: полная нагрузка, непродолжительное действие. 2: длительная нагрузка, непродолжительное действие. 3: длительная нагрузка, продолжительное действие.");
        sheet.Paragraph(Method(scheme));
        if (scheme.IsPatterned)
        {
            sheet.Paragraph(Text.Of(
                $"Placements of the temporary loads solved: {calculation.Analysis.Cases.Count}. The one that governs the deflection of span {bay.Span} is shown, {scheme.Describe(solved.Placement)}.",
                $"Рассчитано схем загружения: {calculation.Analysis.Cases.Count}. Показана невыгодная для прогиба пролёта {bay.Span}: {scheme.Describe(solved.Placement)}."));
        }

        Diagram moment = solved[LoadState.TotalShort].Moment;
        Extreme[] peaks = [.. ConcreteSections.Signs.Select(sign => (Sign: sign, Peak: moment.Peak(sign, bay.Range)))
            .Where(face => face.Sign * face.Peak.Value >= 0).Select(face => face.Peak).OrderByDescending(peak => Math.Abs(peak.Value))];
        Term curvature = 0;
        foreach ((int i, Extreme peak) in peaks.Index().Where(pair => pair.Index == 0 || Math.Abs(pair.Item.Value) > SignificantShare * Math.Abs(peaks[0].Value)))
        {
            KeySection key = solved.KeyAt(peak.At);
            sheet.Subsection(sections.Title(key.At, key.Sign));
            WorkedSection section = sections.At(key.At, key.Sign);
            Term total = scheme.Beam.Method == DeflectionMethod.Ndm
                ? new DeformationSteps(sheet, sections.Materials, section, calculation.Analysis.Sections, key).Write(inFull: i == 0)
                : new CurvatureSteps(sheet, sections.Materials, section, key, scheme.Beam.Method == DeflectionMethod.PsiOne).Write(inFull: i == 0);
            curvature = i == 0 ? total : curvature;
        }

        AlongTheBeam(sheet, scheme, solved, peaks);
        return curvature;
    }

    private static Text Method(Scheme scheme)
    {
        Text method = scheme.Beam.Method switch
        {
            DeflectionMethod.Refined => new(
                "Refined method: every section has its own stiffness $D$, by its own moment.",
                "Уточнённый метод: жёсткость $D$ каждого сечения найдена по его моменту."),
            DeflectionMethod.Simplified => new(
                "Simplified method: over each stretch where the elastic moment keeps its sign, $D$ is that of the most loaded (least stiff) section.",
                "Упрощённый метод: на участке с упругим моментом одного знака жёсткость $D$ принята по наиболее нагруженному (наименее жёсткому) сечению."),
            DeflectionMethod.PsiOne => new(
                "Method with $ψ_s$ = 1: concrete between cracks takes no tension, and over each stretch where the elastic moment keeps its sign, $D$ is that of the most loaded (least stiff) section.",
                "Метод с $ψ_s$ = 1: бетон между трещинами не учитывается, а на участке с упругим моментом одного знака жёсткость $D$ принята по наиболее нагруженному (наименее жёсткому) сечению."),
            _ => new(
                "Nonlinear deformation model: the curvature of every section follows from plane sections and the stress-strain diagrams.",
                "Нелинейная деформационная модель: кривизна каждого сечения найдена по гипотезе плоских сечений и диаграммам деформирования."),
        };
        return scheme.Structure.IsDeterminate ? method : Text.Join(" ", [method, new(
            "The beam is indeterminate: each state is solved to compatibility with these stiffnesses, so its moments differ from the elastic ones.",
            "Балка статически неопределима: в каждом состоянии усилия найдены с этими жёсткостями и отличаются от упругих.")]);
    }

    private static void AlongTheBeam(SheetWriter sheet, Scheme scheme, ConcreteCase solved, Extreme[] peaks)
    {
        Mesh mesh = scheme.Mesh;
        double X(int element, double t) => Unit.M.FromModel(mesh.X(new Station(element, t)));
        Curve Stiffness(LoadState state, CurveStyle style) => new(
            [
                .. solved.Zones.Where(zone => zone.To - zone.From > 1e-6).SelectMany(zone => ((double[])[0, 0.5, 1]).Select(share =>
                {
                    var at = new Station(zone.Element, zone.From + (share * (zone.To - zone.From)));
                    return new Point(X(at.Element, at.T), Unit.KNm2.FromModel(solved.StiffnessAt(state, at, zone.Tag)));
                })),
            ],
            style, sheet.Say(Text.Of($"state {state.Number()}", $"состояние {state.Number()}")));

        List<(double From, double To)> cracked = [];
        foreach (Zone zone in solved.Cracks.Where(zone => zone.Tag != 0))
        {
            (double from, double to) = (X(zone.Element, zone.From), X(zone.Element, zone.To));
            if (cracked is [.., var last] && from - last.To < 1e-9)
            {
                cracked[^1] = (last.From, to);
            }
            else
            {
                cracked.Add((from, to));
            }
        }

        var plots = new BeamPlots(sheet, scheme);
        LoadState[] drawn = [LoadState.TotalShort, LoadState.SustainedLong];
        plots.Figure(
            new("Stiffness along the beam", "Жёсткость по длине балки"),
            new Panel(sheet.Header("D", Unit.KNm2), [Stiffness(drawn[0], CurveStyle.Solid), Stiffness(drawn[1], CurveStyle.Dashed)], Height: 36)
            {
                Shaded = cracked,
                ShadedLegend = sheet.Say("cracked", "с трещинами"),
                Callouts = [.. peaks.Take(1).SelectMany(peak => drawn.Select(state => plots.Callout(peak.At, solved.StiffnessAt(state, peak.At), Unit.KNm2)))],
            });
    }
}
