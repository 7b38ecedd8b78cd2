using BeamReports.Core.Report;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace BeamReports.Word;

/// <summary>Stores a document's drawings, and places them in the text or on the page. Sizes are in mm.</summary>
internal sealed class Gallery(MainDocumentPart main)
{
    private const string PictureKind = "http://schemas.openxmlformats.org/drawingml/2006/picture";

    private uint count;

    public W.Drawing Inline(Figure figure)
    {
        Drawing row = SideBySide(figure.Drawings, figure.Gap);
        double scale = Math.Min(1, Math.Min(Block.PageWidth / row.Width, Paper.TallestItem / row.Height));
        var place = new FormCell(0, 0, scale * row.Width, scale * row.Height);
        Wp.DocProperties name = NextName();
        name.Description = Runs.Storable(figure.Caption.ToString());
        A.Graphic picture = Picture(main.AddImagePart(ImagePartType.Emf, name.Name!), name.Name!, row, place);
        return new W.Drawing(new Wp.Inline(Extent(place), name, picture));
    }

    /// <summary>A drawing the size of the page, under its text.</summary>
    public W.Drawing Backdrop(HeaderPart header, IReadOnlyList<Shape> shapes)
    {
        var page = new FormCell(0, 0, Paper.Width, Paper.Height);
        Wp.DocProperties name = NextName();
        ImagePart part = header.AddImagePart(ImagePartType.Emf, name.Name!);
        return Anchored(page, name, Picture(part, name.Name!, new Drawing(page.Width, page.Height, shapes), page));
    }

    private static Drawing SideBySide(IReadOnlyList<Drawing> drawings, double gap)
    {
        double height = drawings.Max(drawing => drawing.Height);
        List<Shape> shapes = [];
        double left = 0;
        foreach (Drawing drawing in drawings)
        {
            double top = (height - drawing.Height) / 2;
            shapes.AddRange(drawing.Shapes.Select(shape => Moved(shape, new Point(left, top))));
            left += drawing.Width + gap;
        }

        return new Drawing(left - gap, height, shapes);
    }

    private static Shape Moved(Shape shape, Point by)
    {
        Point Move(Point point) => new(point.X + by.X, point.Y + by.Y);
        return shape switch
        {
            Polyline line => line with { Points = [.. line.Points.Select(Move)] },
            Circle circle => circle with { Centre = Move(circle.Centre) },
            Label label => label with { Anchor = Move(label.Anchor) },
            _ => throw new NotSupportedException($"A {shape.GetType().Name} cannot be drawn."),
        };
    }

    private static A.Graphic Picture(ImagePart part, string id, Drawing drawing, FormCell place)
    {
        using var metafile = new MemoryStream(Metafile.Of(drawing));
        part.FeedData(metafile);
        var picture = new Pic.Picture(
            new Pic.NonVisualPictureProperties(
                new Pic.NonVisualDrawingProperties { Id = 0, Name = id }, new Pic.NonVisualPictureDrawingProperties()),
            new Pic.BlipFill(new A.Blip { Embed = id }, new A.Stretch(new A.FillRectangle())),
            new Pic.ShapeProperties(Outline(place)));
        return new A.Graphic(new A.GraphicData(picture) { Uri = PictureKind });
    }

    private static OpenXmlElement[] Outline(FormCell place) =>
    [
        new A.Transform2D(
            new A.Offset { X = 0, Y = 0 },
            new A.Extents { Cx = Measures.Emu(place.Width), Cy = Measures.Emu(place.Height) }),
        new A.PresetGeometry(new A.AdjustValueList()) { Preset = A.ShapeTypeValues.Rectangle },
    ];

    private static Wp.Extent Extent(FormCell place) =>
        new() { Cx = Measures.Emu(place.Width), Cy = Measures.Emu(place.Height) };

    private static W.Drawing Anchored(FormCell place, Wp.DocProperties name, A.Graphic graphic)
    {
        static Wp.PositionOffset Offset(double mm) => new(Measures.Whole(Measures.Emu(mm)));
        var anchor = new Wp.Anchor(
            new Wp.SimplePosition { X = 0, Y = 0 },
            new Wp.HorizontalPosition(Offset(place.Left)) { RelativeFrom = Wp.HorizontalRelativePositionValues.Page },
            new Wp.VerticalPosition(Offset(place.Top)) { RelativeFrom = Wp.VerticalRelativePositionValues.Page },
            Extent(place),
            new Wp.WrapNone(),
            name,
            graphic)
        {
            SimplePos = false,
            RelativeHeight = name.Id!.Value,
            BehindDoc = true,
            Locked = false,
            LayoutInCell = true,
            AllowOverlap = true,
        };
        return new W.Drawing(anchor);
    }

    private Wp.DocProperties NextName()
    {
        count++;
        return new Wp.DocProperties { Id = count, Name = "Drawing" + Measures.Whole(count) };
    }
}
