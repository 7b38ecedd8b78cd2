using BeamReports.Core.Model;

namespace BeamReports.Core.Report;

/// <summary>The frame of GOST R 21.101: form 5 on the first page and form 6 on the rest. Sizes are in mm.</summary>
internal sealed class TitleBlock(PageForm form, PageSetup setup, string title)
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
        (25, new("Original No.", "Инв. № подл.")),
        (35, new("Signature and date", "Подп. и дата")),
        (25, new("Replaces No.", "Взам. инв. №")),
    ];

    private readonly ProjectInfo project = setup.Project;

    public static double Top(PageKind kind) => kind switch
    {
        PageKind.First => Bottom - 40,
        PageKind.Following => Bottom - 15,
        _ => Bottom,
    };

    public void Draw(PageKind kind)
    {
        form.Ruled(Left, FrameTop, Right - Left, Bottom - FrameTop);
        DrawArchiveCells();
        Caption(new FormCell(Right - 40, Bottom + 0.2, 30, 3.8), new Text("Format A4", "Формат А4"));
        if (kind == PageKind.First)
        {
            DrawChanges(Top(kind));
            DrawSignatures(Top(kind) + 15);
            DrawForm5(Top(kind));
        }
        else if (kind == PageKind.Following)
        {
            DrawChanges(Top(kind));
            DrawForm6(Top(kind));
        }
    }

    private void Caption(FormCell cell, Text caption, Align align = Align.Centre) =>
        form.Cells.Add(cell.Holding(caption.In(setup.Language), CaptionSize, align));

    private void DrawForm5(double top)
    {
        form.Cells.Add(form.Ruled(Middle, top, 120, 15).Holding(project.Code, 14));
        FormCell names = form.Ruled(Middle, top + 15, 70, 25);
        double titleHeight = project.Name.Length == 0 ? names.Height : 8.5;
        FormCell upper = names with { Top = names.Top + 0.5, Height = Math.Max(Row, names.Height - titleHeight - 0.5) };
        FormCell lower = names with { Top = Bottom - titleHeight - 0.3, Height = titleHeight };
        form.Cells.Add(upper.Holding(project.Name, 9.5));
        form.Cells.Add(lower.Holding(((RichText)title).Bold(), 9.5));

        FormCell Under(Text caption, double left, double width)
        {
            Caption(form.Ruled(left, top + 15, width, Row), caption);
            return form.Ruled(left, top + 20, width, Row);
        }

        form.Cells.Add(Under(new("Stage", "Стадия"), Right - 50, 15).Holding(project.Stage, 10));
        form.Cells.Add(Under(SheetCaption, Right - 35, 15).Holding(Filling.PageNumber, 10));
        form.Cells.Add(Under(new("Sheets", "Листов"), Right - 20, 20).Holding(Filling.PageCount, 10));
        form.Cells.Add(form.Ruled(Right - 50, top + 25, 50, 15).Holding(project.Organization, 10));
    }

    private void DrawForm6(double top)
    {
        FormCell designation = form.Ruled(Middle, top, 110, 15);
        form.Cells.Add((designation with { Top = top + 0.5, Height = 8.5 }).Holding(project.Code, 13));
        form.Cells.Add((designation with { Top = Bottom - 6.5, Height = 6 }).Holding(Filling.PartTitle, 8.5));
        Caption(form.Ruled(Right - 10, top, 10, 7), SheetCaption);
        form.Cells.Add(form.Ruled(Right - 10, top + 7, 10, 8).Holding(Filling.PageNumber, 10));
    }

    private void DrawChanges(double top)
    {
        form.Line(HouseStyle.Thin, Left, top + Row, Middle, top + Row);
        double x = Left;
        foreach ((double width, Text caption) in ChangeColumns)
        {
            form.Ruled(x, top, width, 2 * Row);
            Caption(form.Ruled(x, top + (2 * Row), width, Row), caption);
            x += width;
        }

        form.Cells.Add(new FormCell(Left, top + Row, 10, Row).Holding(project.Revision, 8.5));
    }

    private void DrawSignatures(double top)
    {
        (Text Role, string Name)[] rows =
        [
            (new("Prepared", "Разраб."), project.Author),
            (new("Checked", "Пров."), project.Checker),
            (Text.Same(""), ""),
            (new("Std. control", "Н. контр."), ""),
            (new("Approved", "ГИП"), project.Approver),
        ];
        foreach ((int i, (Text role, string name)) in rows.Index())
        {
            double y = top + (i * Row);
            string date = i == 0 || name.Length > 0 ? setup.Date(shortYear: true) : "";
            form.Line(HouseStyle.Thin, Left, y, Middle, y);
            Caption(new FormCell(Left + 0.4, y, 19.6, Row), role, Align.Left);
            form.Cells.Add(new FormCell(Left + 20.4, y, 19.6, Row).Holding(name, 8.5, Align.Left));
            form.Cells.Add(new FormCell(Middle - 10, y, 10, Row).Holding(date, CaptionSize));
        }

        foreach (double x in (double[])[Left + 20, Left + 40, Left + 55])
        {
            form.Line(HouseStyle.Thick, x, top, x, Bottom);
        }
    }

    /// <summary>The cells in the binding margin that an archive fills in, which read from the bottom up.</summary>
    private void DrawArchiveCells()
    {
        double top = Bottom;
        foreach ((double length, Text caption) in ArchiveCells)
        {
            top -= length;
            Caption(form.Ruled(Left - 12, top, Row, length) with { Upright = false }, caption);
            form.Ruled(Left - 7, top, 7, length);
        }
    }
}
