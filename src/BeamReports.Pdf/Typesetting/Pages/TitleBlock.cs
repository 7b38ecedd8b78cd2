using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;

namespace BeamReports.Pdf.Typesetting.Pages;

/// <summary>The frame of GOST R 21.101, with form 5 on the first page and form 6 on the rest. Sizes are the standard's, in mm.</summary>
internal sealed class TitleBlock(PageSetup setup, string title, int pageCount)
{
    private const double Left = 20, Right = 205, FrameTop = 5, Bottom = 292;
    private const double Row = 5;
    private const double CaptionSize = 7.5;

    // Where the columns of changes and signatures end.
    private const double Middle = Left + 65;

    private static readonly Text SheetCaption = new("Sheet", "Лист");

    private static readonly (double Width, Text Caption)[] ChangeColumns =
    [
        (10, new("Rev.", "Изм.")), (10, new("Areas", "Кол.уч.")), (10, SheetCaption),
        (10, new("Doc.", "№ док.")), (15, new("Signature", "Подп.")), (10, new("Date", "Дата")),
    ];

    private static readonly (double Length, Text Caption)[] ArchiveCells =
    [
        (25, new("Original No.", "Инв. № подл.")), (35, new("Signature and date", "Подп. и дата")), (25, new("Replaces No.", "Взам. инв. №")),
    ];

    private readonly ProjectInfo project = setup.Project;

    public static double Top(PageKind kind) => Bottom - kind switch { PageKind.First => 40, PageKind.Following => 15, _ => 0 };

    public static void DrawParticulars(Canvas canvas, PageKind kind, string partTitle, int number)
    {
        if (kind == PageKind.Following)
        {
            new Cell(Middle, Bottom - 6.5, 110, 6).Write(canvas, partTitle, 8.5);
        }

        Cell cell = kind == PageKind.First ? new(Right - 35, Top(kind) + 20, 15, 5) : new(Right - 10, Bottom - 8, 10, 8);
        cell.Write(canvas, FormattableString.Invariant($"{number}"), 10);
    }

    public void Draw(Canvas canvas, PageKind kind)
    {
        canvas.Rectangle(Style.Thick, null, Left, FrameTop, Right - Left, Bottom - FrameTop);
        DrawArchiveCells(canvas);
        if (kind == PageKind.First)
        {
            DrawChanges(canvas, Top(kind));
            DrawSignatures(canvas, Top(kind) + 15);
            DrawForm5(canvas, Top(kind));
        }
        else if (kind == PageKind.Following)
        {
            DrawChanges(canvas, Top(kind));
            DrawForm6(canvas, Top(kind));
        }
    }

    private static Cell Boxed(Canvas canvas, double left, double top, double width, double height)
    {
        canvas.Rectangle(Style.Thick, null, left, top, width, height);
        return new Cell(left, top, width, height);
    }

    private void DrawForm5(Canvas canvas, double top)
    {
        Boxed(canvas, Middle, top, 120, 15).Write(canvas, project.Code, 14);
        Cell name = Boxed(canvas, Middle, top + 15, 70, 25);
        double titleHeight = project.Name.Length == 0 ? name.Height : 8.5;
        (name with { Top = name.Top + 0.5, Height = Math.Max(Row, name.Height - titleHeight - 0.5) }).Write(canvas, project.Name, 9.5);
        (name with { Top = Bottom - titleHeight - 0.3, Height = titleHeight }).Write(canvas, ((RichText)title).Bold(), 9.5);

        double x = Right - 50;
        (double, Text, string)[] columns = [(15, new("Stage", "Стадия"), project.Stage), (15, SheetCaption, ""), (20, new("Sheets", "Листов"), FormattableString.Invariant($"{pageCount}"))];
        foreach ((double width, Text caption, string value) in columns)
        {
            Boxed(canvas, x, top + 15, width, Row).Write(canvas, caption.In(setup.Language), CaptionSize);
            Boxed(canvas, x, top + 20, width, Row).Write(canvas, value, 10);
            x += width;
        }

        Boxed(canvas, Right - 50, top + 25, 50, 15).Write(canvas, project.Organization, 10);
    }

    private void DrawForm6(Canvas canvas, double top)
    {
        (Boxed(canvas, Middle, top, 110, 15) with { Top = top + 0.5, Height = 8.5 }).Write(canvas, project.Code, 13);
        Boxed(canvas, Right - 10, top, 10, 7).Write(canvas, SheetCaption.In(setup.Language), CaptionSize);
        Boxed(canvas, Right - 10, top + 7, 10, 8);
    }

    private void DrawChanges(Canvas canvas, double top)
    {
        canvas.Line(Style.Thin, Left, top + Row, Middle, top + Row);
        double x = Left;
        foreach ((double width, Text caption) in ChangeColumns)
        {
            Boxed(canvas, x, top, width, 2 * Row);
            Boxed(canvas, x, top + (2 * Row), width, Row).Write(canvas, caption.In(setup.Language), CaptionSize);
            x += width;
        }

        new Cell(Left, top + Row, 10, Row).Write(canvas, project.Revision, 8.5);
    }

    private void DrawSignatures(Canvas canvas, double top)
    {
        (Text Role, string Name)[] rows =
        [
            (new("Prepared", "Разраб."), project.Author), (new("Checked", "Пров."), project.Checker), (Text.Same(""), ""),
            (new("Std. control", "Н. контр."), ""), (new("Approved", "Утв."), project.Approver),
        ];
        for (int i = 0; i < rows.Length; i++)
        {
            double y = top + (i * Row);
            canvas.Line(Style.Thin, Left, y, Middle, y);
            new Cell(Left + 0.4, y, 19.6, Row).Write(canvas, rows[i].Role.In(setup.Language), CaptionSize, Align.Left);
            new Cell(Left + 20.4, y, 19.6, Row).Write(canvas, rows[i].Name, 8.5, Align.Left);
            new Cell(Middle - 10, y, 10, Row).Write(canvas, i == 0 || rows[i].Name.Length > 0 ? setup.Date(shortYear: true) : "", CaptionSize);
        }

        foreach (double x in (double[])[Left + 20, Left + 40, Left + 55])
        {
            canvas.Line(Style.Thick, x, top, x, Bottom);
        }
    }

    /// <summary>The cells in the binding margin that an archive fills in, which read from the bottom up.</summary>
    private void DrawArchiveCells(Canvas canvas)
    {
        canvas.Transform(Left - 12, Bottom, 1, turned: true);
        double along = 0;
        foreach ((double length, Text caption) in ArchiveCells)
        {
            Boxed(canvas, along, 0, length, Row).Write(canvas, caption.In(setup.Language), CaptionSize);
            Boxed(canvas, along, Row, length, 7);
            along += length;
        }

        canvas.Restore();
    }
}
