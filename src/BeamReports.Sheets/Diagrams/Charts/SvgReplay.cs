using System.Globalization;
using System.Xml;
using BeamReports.Core.Report;

namespace BeamReports.Sheets.Diagrams.Charts;

/// <summary>Reads Skia's SVG of opaque straight-edged paths. Anything else throws, so that nothing is left out unseen.</summary>
internal static class SvgReplay
{
    private static readonly string[] KnownAttributes =
        ["d", "fill", "fill-rule", "stroke", "stroke-width", "stroke-linecap", "stroke-linejoin", "stroke-miterlimit"];

    public static List<Polyline> Read(string svg)
    {
        var shapes = new List<Polyline>();
        using var reader = XmlReader.Create(new StringReader(svg));
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element && reader.Name != "svg")
            {
                ReadPath(reader.Name == "path" ? reader : throw Unknown($"element <{reader.Name}>"), shapes);
            }
        }

        return shapes;
    }

    private static void ReadPath(XmlReader path, List<Polyline> shapes)
    {
        while (path.MoveToNextAttribute())
        {
            if (!KnownAttributes.Contains(path.Name))
            {
                throw Unknown($"attribute {path.Name}");
            }
        }

        Ink? fill = InkOf(path["fill"] ?? "black");
        Pen? pen = InkOf(path["stroke"] ?? "none") is { } ink ? new Pen(ink, Number(path["stroke-width"] ?? "1")) : null;
        List<Point> points = [];
        for (ReadOnlySpan<char> rest = path["d"]; !rest.IsEmpty;)
        {
            int next = rest[1..].IndexOfAnyInRange('A', 'Z');
            ReadOnlySpan<char> pair = next < 0 ? rest[1..] : rest.Slice(1, next);
            switch (rest[0])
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
                    throw Unknown($"path command {rest[0]}");
            }

            rest = rest[(1 + pair.Length)..];
        }
    }

    private static Point PointOf(ReadOnlySpan<char> pair)
    {
        int space = pair.IndexOf(' ');
        return new Point(Number(pair[..space]), Number(pair[space..]));
    }

    private static double Number(ReadOnlySpan<char> text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Ink? InkOf(string colour) => colour switch
    {
        "none" => null,
        "black" => Ink.Black,
        ['#', _, _, _, _, _, _] when Convert.FromHexString(colour.AsSpan(1)) is var bytes => new Ink(bytes[0], bytes[1], bytes[2]),
        _ => throw Unknown($"colour {colour}"),
    };

    private static NotSupportedException Unknown(string what) => new($"A diagram's SVG holds the {what}, which cannot be replayed.");
}
