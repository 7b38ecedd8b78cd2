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

/// <summary>The method, the most loaded section of each sign, and the stiffness along the beam.</summary>
internal static class StiffnessSection
{
    private const double SignificantShare = 0.02;

    private static readonly Text States = new(
        "Three load states are solved. 1: all loads, short-term. 2: sustained loads, short-term. 3: sustained loads, "
        + "long-term.",
        "Рассчитаны три состояния. 1: полная нагрузка, непродолжительное действие. 2: длительная нагрузка, "
        + "непродолжительное действие. 3: длительная нагрузка, продолжительное действие.");

    private static readonly Text Redistribution = new(
        "The beam is indeterminate: each state is solved to compatibility with these stiffnesses, so its moments "
        + "differ from the elastic ones.",
        "Балка статически неопределима: в каждом состоянии усилия найдены с этими жёсткостями и отличаются от упругих.");

    /// <summary>Returns the total curvature of the first section worked.</summary>
    public static Term Write(WorkedBeam calculation, Bay bay, Extreme governing)
    {
        Scheme scheme = calculation.Scheme;
        SheetWriter sheet = calculation.Sheet;
        WorkedSections sections = calculation.Sections();
        ConcreteCase solved = calculation.Analysis.Cases[governing.Case];
        sheet.Section("Stiffness and curvature", "Жёсткость и кривизна");
        sheet.Paragraph(States);
        Text method = Method(scheme.Beam.Method);
        sheet.Paragraph(scheme.Structure.IsDeterminate ? method : Text.Join(" ", [method, Redistribution]));
        if (scheme.IsPatterned)
        {
            int count = calculation.Analysis.Cases.Count;
            Text placed = scheme.Describe(solved.Placement);
            Text solvedCount = Text.Of(
                $"Placements of the temporary loads solved: {count}.", $"Рассчитано схем загружения: {count}.");
            sheet.Paragraph(Text.Of(
                $"{solvedCount} The one that governs the deflection of span {bay.Span} is shown, {placed}.",
                $"{solvedCount} Показана невыгодная для прогиба пролёта {bay.Span}: {placed}."));
        }

        Term Work(Extreme peak, bool inFull)
        {
            KeySection key = solved.KeyAt(peak.At);
            sheet.Subsection(sections.Title(key.At, key.Sign));
            WorkedSection section = sections.At(key.At, key.Sign);
            bool psiIsOne = scheme.Beam.Method == DeflectionMethod.PsiOne;
            ConcreteSections numbers = calculation.Analysis.Sections;
            return numbers.IsByDeformationModel
                ? new DeformationSteps(sheet, sections.Materials, section, numbers, key).Write(inFull)
                : new CurvatureSteps(sheet, sections.Materials, section, key, psiIsOne).Write(inFull);
        }

        Diagram moment = solved[LoadState.TotalShort].Moment;
        Extreme sagging = moment.Peak(1, bay.Range);
        Extreme hogging = moment.Peak(-1, bay.Range);
        (Extreme first, Extreme second) = sagging.Value >= -hogging.Value ? (sagging, hogging) : (hogging, sagging);
        Term curvature = Work(first, inFull: true);
        if (-second.Value * Math.Sign(first.Value) > SignificantShare * Math.Abs(first.Value))
        {
            Work(second, inFull: false);
        }

        AlongTheBeam(sheet, scheme, solved, first.At);
        return curvature;
    }

    private static Text Method(DeflectionMethod method) => method switch
    {
        DeflectionMethod.Refined => new(
            "Refined method: every section has its own stiffness $D$, by its own moment.",
            "Уточнённый метод: жёсткость $D$ каждого сечения найдена по его моменту."),
        DeflectionMethod.Simplified => new(
            "Simplified method: over each stretch where the elastic moment keeps its sign, $D$ is that of the most "
            + "loaded (least stiff) section.",
            "Упрощённый метод: на участке с упругим моментом одного знака жёсткость $D$ принята по наиболее "
            + "нагруженному (наименее жёсткому) сечению."),
        DeflectionMethod.PsiOne => new(
            "Method with $ψ_s$ = 1: concrete between cracks takes no tension, and over each stretch where the elastic "
            + "moment keeps its sign, $D$ is that of the most loaded (least stiff) section.",
            "Метод с $ψ_s$ = 1: бетон между трещинами не учитывается, а на участке с упругим моментом одного знака "
            + "жёсткость $D$ принята по наиболее нагруженному (наименее жёсткому) сечению."),
        _ => new(
            "Nonlinear deformation model: the curvature of every section follows from plane sections and the "
            + "stress-strain diagrams.",
            "Нелинейная деформационная модель: кривизна каждого сечения найдена по гипотезе плоских сечений и "
            + "диаграммам деформирования."),
    };

    private static void AlongTheBeam(SheetWriter sheet, Scheme scheme, ConcreteCase solved, Station peak)
    {
        double[] shares = [0, 0.5, 1];
        Curve Stiffness(LoadState state, CurveStyle style)
        {
            IEnumerable<Point> points =
                from zone in solved.Zones
                where zone.To - zone.From > 1e-6
                from share in shares
                let at = new Station(zone.Element, zone.From + (share * (zone.To - zone.From)))
                let stiffness = solved.StiffnessAt(state, at, zone.Tag)
                select new Point(Unit.M.FromModel(scheme.Mesh.X(at)), Unit.KNm2.FromModel(stiffness));
            return new([.. points], style, sheet.Say(state.Name()));
        }

        var plots = new BeamPlots(sheet, scheme);
        LoadState[] drawn = [LoadState.TotalShort, LoadState.SustainedLong];
        Curve[] curves = [Stiffness(drawn[0], CurveStyle.Solid), Stiffness(drawn[1], CurveStyle.Dashed)];
        plots.Figure(
            new("Stiffness along the beam", "Жёсткость по длине балки"),
            new Panel(sheet.Header("D", Unit.KNm2), curves, Height: 36)
            {
                Shaded = CrackedLengths(scheme.Mesh, solved),
                ShadedLegend = sheet.Say("cracked", "с трещинами"),
                Callouts = [.. drawn.Select(state => plots.Callout(peak, solved.StiffnessAt(state, peak), Unit.KNm2))],
            });
    }

    /// <summary>In metres.</summary>
    private static List<(double From, double To)> CrackedLengths(Mesh mesh, ConcreteCase solved)
    {
        List<(double From, double To)> cracked = [];
        foreach (Zone zone in solved.Cracks.Where(zone => zone.Tag != 0))
        {
            double from = Unit.M.FromModel(mesh.X(new Station(zone.Element, zone.From)));
            double to = Unit.M.FromModel(mesh.X(new Station(zone.Element, zone.To)));
            if (cracked is [.., var last] && from - last.To < 1e-9)
            {
                cracked[^1] = (last.From, to);
            }
            else
            {
                cracked.Add((from, to));
            }
        }

        return cracked;
    }
}
