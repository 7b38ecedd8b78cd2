namespace BeamReports.Core.Report;

/// <summary>What surrounds the text of a page: the GOST frame, or a plain header and footer.</summary>
internal sealed class PageForm
{
    private const int ChecksumDigits = 12;
    private const double StampSize = 7;
    private const double HeaderSize = 8.5;
    private const double HeaderBottom = 14.5;

    public List<Shape> Rules { get; } = [];

    public List<FormCell> Cells { get; } = [];

    public static PageForm Of(PageKind kind, PageSetup setup, string title)
    {
        var form = new PageForm();
        double left = Paper.Left(setup.Plain) - FormCell.Padding;
        double width = Block.PageWidth + (2 * FormCell.Padding);
        var footer = new FormCell(left, Paper.StampBaseline(kind, setup.Plain) - 2.9, width, 4.2);
        form.Cells.Add((footer with { Width = 120 }).Holding(Stamp(setup), StampSize, Align.Left));
        if (!setup.Plain)
        {
            new TitleBlock(form, setup, title).Draw(kind);
        }
        else if (kind != PageKind.Cover)
        {
            form.AddHeader(setup, left, width);
        }

        if (setup.Plain || kind == PageKind.Cover)
        {
            FormCell corner = footer with { Left = left + width - 50, Width = 50 };
            form.Cells.Add(corner.Holding(Filling.PageOfPages, setup.Plain ? HeaderSize : StampSize, Align.Right));
        }

        return form;
    }

    /// <summary>What stands before the two numbers of <see cref="Filling.PageOfPages"/>.</summary>
    public static (string Page, string Of) PageWords(Language language) =>
        language == Language.Russian ? ("Лист ", " из ") : ("Page ", " of ");

    public void Line(Pen pen, double x1, double y1, double x2, double y2) =>
        Rules.Add(new Polyline([new(x1, y1), new(x2, y2)], pen));

    /// <summary>Rules a cell, and returns it for its text.</summary>
    public FormCell Ruled(double left, double top, double width, double height)
    {
        (double right, double bottom) = (left + width, top + height);
        Point[] corners = [new(left, top), new(right, top), new(right, bottom), new(left, bottom)];
        Rules.Add(new Polyline(corners, HouseStyle.Thick, Closed: true));
        return new FormCell(left, top, width, height);
    }

    private static string Stamp(PageSetup setup)
    {
        string program = $"{Product.Name} {Product.Version}";
        string checksum = setup.InputChecksum[..Math.Min(ChecksumDigits, setup.InputChecksum.Length)];
        string input = new Text("input SHA-256", "SHA-256 исходных данных").In(setup.Language);
        return checksum.Length == 0 ? program : $"{program} · {input} {checksum}";
    }

    private void AddHeader(PageSetup setup, double left, double width)
    {
        const double Height = 8, TitleWidth = 58;
        string[] particulars = [setup.Project.Code, setup.Project.Name, setup.Date()];
        string project = string.Join(" · ", particulars.Where(text => text.Length > 0));
        var header = new FormCell(left, HeaderBottom - Height, 115, Height);
        FormCell title = header with { Left = left + width - TitleWidth, Width = TitleWidth };
        Cells.Add(header.Holding(project, HeaderSize, Align.Left));
        Cells.Add(title.Holding(Filling.PartTitle, HeaderSize, Align.Right));
        Line(HouseStyle.Thin, left + FormCell.Padding, HeaderBottom, left + width - FormCell.Padding, HeaderBottom);
    }
}
