using System.Globalization;
using System.Xml;
using BeamReports.Core.Report;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>Reads Skia's SVG of opaque straight-edged shapes. Anything else throws, and so is not lost.</summary>
internal sealed class SvgReplay(double pixelsPerMm)
{
    private static readonly HashSet<string> KnownAttributes =
    [
        "d", "x", "y", "width", "height", "fill", "fill-rule",
        "stroke", "stroke-width", "stroke-linecap", "stroke-linejoin", "stroke-miterlimit",
    ];

    private readonly List<Polyline> shapes = [];

    /// <returns>The shapes, in mm.</returns>
    public List<Polyline> Read(Stream svg)
    {
        using var reader = XmlReader.Create(svg);
        bool isInClip = false;
        while (reader.Read())
        {
            // The axes hold all the data, so there is nothing to clip.
            if (reader.Name == "clipPath")
            {
                isInClip = reader.NodeType == XmlNodeType.Element && !reader.IsEmptyElement;
            }
            else if (reader.NodeType == XmlNodeType.Element && !isInClip && reader.Name is not ("svg" or "g"))
            {
                ReadShape(reader);
            }
        }

        return shapes;
    }

    private static Ink? InkOf(string colour)
    {
        if (colour is ['#', _, _, _, _, _, _])
        {
            byte[] levels = Convert.FromHexString(colour.AsSpan(1));
            return new Ink(levels[0], levels[1], levels[2]);
        }

        return colour switch
        {
            "none" => null,
            "black" => Ink.Black,
            _ => throw Unknown($"colour {colour}"),
        };
    }

    private static NotSupportedException Unknown(string what) =>
        new($"A diagram's SVG holds the {what}, which cannot be replayed.");

    private void ReadShape(XmlReader element)
    {
        string name = element.Name;
        while (element.MoveToNextAttribute())
        {
            if (!KnownAttributes.Contains(element.Name))
            {
                throw Unknown($"attribute {element.Name}");
            }
        }

        Ink? fill = InkOf(element["fill"] ?? "black");
        Ink? stroke = InkOf(element["stroke"] ?? "none");
        Pen? pen = stroke is { } ink ? new Pen(ink, Math.Round(Length(element["stroke-width"] ?? "1"), 3)) : null;
        if (name == "path")
        {
            ReadPath(element["d"], pen, fill);
        }
        else if (name == "rect")
        {
            (double left, double top) = (Length(element["x"] ?? "0"), Length(element["y"] ?? "0"));
            var box = new Box(left, top, left + Length(element["width"]), top + Length(element["height"]));
            shapes.Add(new Polyline(box.Corners, pen, fill, Closed: true));
        }
        else
        {
            throw Unknown($"element <{name}>");
        }
    }

    private void ReadPath(ReadOnlySpan<char> commands, Pen? pen, Ink? fill)
    {
        List<Point> points = [];
        while (!commands.IsEmpty)
        {
            int next = commands[1..].IndexOfAnyInRange('A', 'Z');
            ReadOnlySpan<char> pair = next < 0 ? commands[1..] : commands.Slice(1, next);
            switch (commands[0])
            {
                case 'M':
                    points = [PointOf(pair)];
                    shapes.Add(new Polyline(points, pen, fill));
                    break;
                case 'L':
                    points.Add(PointOf(pair));
                    break;
                case 'Z':
                    shapes[^1] = shapes[^1] with { Closed = true };
                    break;
                default:
                    throw Unknown($"path command {commands[0]}");
            }

            commands = commands[(1 + pair.Length)..];
        }
    }

    private Point PointOf(ReadOnlySpan<char> pair)
    {
        int space = pair.IndexOf(' ');
        return new Point(Length(pair[..space]), Length(pair[space..]));
    }

    private double Length(ReadOnlySpan<char> pixels) =>
        double.Parse(pixels, CultureInfo.InvariantCulture) / pixelsPerMm;
}
