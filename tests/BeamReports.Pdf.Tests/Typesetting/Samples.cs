using BeamReports.Core;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Steps;

namespace BeamReports.Pdf.Tests.Typesetting;

/// <summary>Documents that exercise the typesetter and do not depend on what a beam's sheet says.</summary>
internal static class Samples
{
    public const string Checksum = "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef";

    public static ProjectInfo Project { get; } = new()
    {
        Name = "Многофункциональный жилой комплекс со встроенными помещениями, подземной автостоянкой и пристроенным детским садом. Второй этап строительства. Корпус 3, секции 1–4",
        Code = "2026-014-КЖ.РР",
        Stage = "Р",
        Organization = "Проектная организация с очень длинным названием, отдел несущих конструкций",
        Author = "Разработчик",
        Checker = "Проверяющий с длинной фамилией",
        Revision = "2",
        Date = new DateOnly(2026, 3, 14),
    };

    public static PageSetup Setup(Language language = Language.English, bool plain = false) => new(Project, language, Checksum, plain);

    /// <summary>Every kind of block, with 8 steps, a table and a figure in each section.</summary>
    public static Sheet Sheet(string title, Language language = Language.English, int sections = 2)
    {
        var sheet = new SheetWriter(language);
        sheet.Add(new Heading(0, title));
        sheet.Add(new VerdictBanner(Outcome.Fail, "FAILS", "Bending strength governs, utilization 1.25"));
        sheet.Add(new BulletList(["Anchorage of the bars", "Fire resistance, 2·10⁻⁴"], Emphasis.Note));
        sheet.Paragraph("The foundation pulls on the beam.", "Основание растянуто.", Emphasis.Warning);
        for (int i = 0; i < sections; i++)
        {
            sheet.Section("Section", "Сечение");
            sheet.Paragraph("The moment $M_crc$ and the stiffness $D$ are found for the transformed section.", "Момент $M_crc$ и жёсткость $D$ найдены для приведённого сечения.");
            sheet.Subsection("Steps", "Вычисления");
            AddSteps(sheet);
            sheet.Add(Table(6));
            sheet.Figure(new Text("Moments", "Моменты"), Drawing());
        }

        return sheet.ToSheet(title);
    }

    public static Table Table(int rows) => new(
        [new("Station", 1), new(RichText.Markup("$M_max$, kN·m"), 1, Align.Right), new("Remark", 3, Align.Left)],
        [.. Enumerable.Range(1, rows).Select(i => new TableRow([$"row{i}", RichText.Markup($"{i}.25·10⁻⁴"), "cracked"], i == 3 ? Outcome.Fail : Outcome.Neutral))],
        "Stations");

    public static Drawing Drawing(double width = 120, double height = 24) => new(width, height,
    [
        new Polyline([.. Enumerable.Range(0, 101).Select(i => new Point(10 + i, 4 + (i * (100 - i) / 170.0)))], new Pen(Ink.Black, 0.35), Ink.Grey(225)),
        new Polyline([new(10, 2), new(110, 2)], new Pen(Ink.Black, 0.2, [2, 1])),
        new Circle(new Point(10, 4), 1, new Pen(Ink.Black, 0.25), Ink.White),
        new Label(new Point(60, 22.5), "peak"),
        new Label(new Point(5, 12), RichText.Markup("$M$, kN·m"), Upright: false),
    ]);

    private static void AddSteps(SheetWriter sheet)
    {
        var clause = new Text("SP 63, 8.2.27", "СП 63, п. 8.2.27");
        Term Step(string english, string russian, string symbol, Term formula, Unit unit) => sheet.Step(new Text(english, russian), clause, symbol, formula, unit);

        Term b = Term.Of("b", 300, Unit.Mm), h = Term.Of("h", 600, Unit.Mm), bars = Term.Of("A_s", 1473.2, Unit.Mm2), flange = Term.Of("b′_f", 1200, Unit.Mm);
        Term depth = Step("Effective depth", "Рабочая высота", "h_0", h - Term.Of("a", 45, Unit.Mm), Unit.Mm);
        Term ratio = Step("Modular ratio", "Коэффициент приведения", "α", Term.Of("E_s", 200000, Unit.MPa) / Term.Of("E_b", 30000, Unit.MPa), Unit.None);
        Term share = Step("Reinforcement", "Коэффициент армирования", "μ_s", bars / (b * depth), Unit.None);
        Term x = Step("Compressed depth", "Высота сжатой зоны", "x_m", depth * (((share * ratio).Pow(2) + (2 * share * ratio)).Root() - (share * ratio)), Unit.Mm);
        Term inertia = (b * x.Pow(3) / 3) + (ratio * bars * (depth - x).Pow(2)) + ((flange - b) * (x / 2).Pow(3) / 12) + ((flange - b) * x * (x - (h / 9)).Pow(2));
        Step("Stiffness", "Жёсткость", "D", Term.Of("E_b1", 25500, Unit.MPa) * (inertia + (ratio * bars * (h - x - (depth / 7)).Pow(2))), Unit.KNm2);
        Step("Limit", "Предел", "f_ult", Term.Min((h / (1 + (b / depth))).Root(3), (b - h).Abs().Ln()), Unit.None);
        sheet.Condition(new Text("Deflection", "Прогиб"), new Check("a", 21.4, 30, Unit.Mm, clause), Term.Of("f", 21.4, Unit.Mm), Term.Of("f_ult", 30, Unit.Mm));
        sheet.Condition(new Text("Strength", "Прочность"), new Check("b", 250, 200, Unit.KNm, clause), Term.Of("M", 250e6, Unit.KNm), Term.Of("M_ult", 200e6, Unit.KNm));
    }
}
