using System.Text;
using BeamReports.Core.Report;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Word;

/// <summary>
/// Writes a drawing as an enhanced metafile (MS-EMF), the vector format that every version of Word shows and prints.
/// Its unit is 0.01 mm, so a page's coordinates fit in 16 bits.
/// </summary>
internal sealed class Metafile : IDisposable
{
    private const double UnitsPerMm = 100;
    private const int HeaderSize = 88;

    // Objects of the file, and those that every player has.
    private const int PenSlot = 1, BrushSlot = 2, FontSlot = 3;
    private const int NoBrush = int.MinValue + 5, NoPen = int.MinValue + 8, SystemFont = int.MinValue + 13;

    private const int Transparent = 1, OnBaseline = 24;
    private const int Geometric = 0x10000, OwnDashes = 7, FlatEnds = 0x200;

    private readonly BinaryWriter file = new(new MemoryStream());
    private readonly int[] bounds;
    private int records = 1;

    private Metafile(Drawing drawing) => bounds = [0, 0, Units(drawing.Width), Units(drawing.Height)];

    private enum Record
    {
        Header = 1,
        End = 14,
        BackgroundMode = 18,
        TextAlignment = 22,
        Select = 37,
        Brush = 39,
        Delete = 40,
        Ellipse = 42,
        Font = 82,
        Text = 84,
        Polygon = 86,
        Polyline = 87,
        Pen = 95,
    }

    /// <summary>The font's name as a record holds it: 32 letters, two to a number.</summary>
    private static int[] FaceName { get; } = Packed(StyleSheet.Font.PadRight(32, '\0'));

    public static byte[] Of(Drawing drawing)
    {
        using var metafile = new Metafile(drawing);
        metafile.file.Write(new byte[HeaderSize]);
        metafile.Write(Record.BackgroundMode, Transparent);
        metafile.Write(Record.TextAlignment, OnBaseline);
        metafile.Write(Record.Select, NoPen);
        metafile.Write(Record.Select, NoBrush);
        foreach (Shape shape in drawing.Shapes)
        {
            metafile.Draw(shape);
        }

        return metafile.Finish();
    }

    public void Dispose() => file.Dispose();

    private static int Units(double mm) => (int)Math.Clamp(Math.Round(mm * UnitsPerMm), short.MinValue, short.MaxValue);

    private static int Colour(Ink ink) => ink.Red | (ink.Green << 8) | (ink.Blue << 16);

    private static int Pair(int low, int high) => (low & 0xFFFF) | (high << 16);

    private static int[] Packed(string text) =>
        [.. text.Chunk(2).Select(letters => Pair(letters[0], letters.Length > 1 ? letters[1] : 0))];

    private void Draw(Shape shape)
    {
        switch (shape)
        {
            case Polyline { Points.Count: < 2 }:
                break;
            case Polyline line:
                Record kind = line.Closed || line.Fill is not null ? Record.Polygon : Record.Polyline;
                IEnumerable<int> points = line.Points.Select(point => Pair(Units(point.X), Units(point.Y)));
                Paint(line.Pen, line.Fill, kind, [.. bounds, line.Points.Count, .. points]);
                break;
            case Circle { Centre: var centre, Radius: var radius } circle:
                double[] box = [centre.X - radius, centre.Y - radius, centre.X + radius, centre.Y + radius];
                Paint(circle.Pen, circle.Fill, Record.Ellipse, [.. box.Select(Units)]);
                break;
            case Label label:
                Draw(label);
                break;
            default:
                throw new NotSupportedException($"A {shape.GetType().Name} cannot be drawn.");
        }
    }

    private void Paint(Pen? pen, Ink? fill, Record kind, int[] geometry)
    {
        if (pen is not null)
        {
            int[] dashes = [.. (pen.Dashes ?? []).Select(Units)];
            int style = Geometric | FlatEnds | (dashes.Length > 0 ? OwnDashes : 0);
            int[] noBitmap = [0, 0, 0, 0];
            int[] stroke = [style, Units(pen.Width), 0, Colour(pen.Ink), 0, dashes.Length];

            // The record has room for one dash even if it has none.
            Write(Record.Pen, [PenSlot, .. noBitmap, .. stroke, .. dashes.DefaultIfEmpty()]);
            Write(Record.Select, PenSlot);
        }

        if (fill is { } ink)
        {
            Write(Record.Brush, BrushSlot, 0, Colour(ink), 0);
            Write(Record.Select, BrushSlot);
        }

        Write(kind, geometry);
        if (pen is not null)
        {
            Release(PenSlot, NoPen);
        }

        if (fill is not null)
        {
            Release(BrushSlot, NoBrush);
        }
    }

    private void Draw(Label label)
    {
        double width = TextMetrics.Width(label.Text, label.Size);
        double along = label.Align switch { Align.Left => 0, Align.Right => -width, _ => -width / 2 };
        StyledText[] runs = StyledText.Of(label.Text, label.Size);
        foreach ((int i, StyledText run) in runs.Index().Where(each => each.Item.Text.Length > 0))
        {
            (double x, double y) = label.Anchor;
            Point start = label.Upright ? new(x + along, y - run.Rise) : new(x - run.Rise, y - along);
            Draw(run, start, tenthsOfDegree: label.Upright ? 0 : 900);
            along += (run.Face.Width(run.Text) * run.Em) + TextMetrics.ItalicCorrection(runs, i);
        }
    }

    private void Draw(StyledText run, Point start, int tenthsOfDegree)
    {
        const int AnyCharacterSet = 1 << 24, TrueTypeOnly = 7, CompatibleMode = 1, TextOffset = 76;
        int weight = run.Face.Bold ? 700 : 400;
        int look = AnyCharacterSet | (run.Face.Italic ? 1 : 0);
        int[] font = [-Units(run.Em), 0, tenthsOfDegree, tenthsOfDegree, weight, look, TrueTypeOnly];
        Write(Record.Font, [FontSlot, .. font, .. FaceName, .. new int[57]]);
        Write(Record.Select, FontSlot);

        int[] letters = Packed(run.Text);
        IEnumerable<int> advances = run.Text.Select(letter => Units(run.Face.Width(letter) * run.Em));
        int scale = BitConverter.SingleToInt32Bits(1);
        int[] text = [Units(start.X), Units(start.Y), run.Text.Length, TextOffset, 0, 0, 0, -1, -1];
        int advancesOffset = TextOffset + (4 * letters.Length);
        Write(Record.Text, [.. bounds, CompatibleMode, scale, scale, .. text, advancesOffset, .. letters, .. advances]);
        Release(FontSlot, SystemFont);
    }

    private void Release(int slot, int replacement)
    {
        Write(Record.Select, replacement);
        Write(Record.Delete, slot);
    }

    private byte[] Finish()
    {
        Write(Record.End, 0, 16, 20);
        int signature = BitConverter.ToInt32(Encoding.ASCII.GetBytes(" EMF"));
        int[] sizes = [signature, 0x10000, (int)file.BaseStream.Length, records, FontSlot + 1, 0, 0, 0];
        int[] device = [Units(Paper.Width), Units(Paper.Height), (int)Paper.Width, (int)Paper.Height];
        file.Seek(0, SeekOrigin.Begin);

        // The bounds in the device's units and the frame in 0.01 mm are the same numbers.
        Write(Record.Header, [.. bounds, .. bounds, .. sizes, .. device]);
        return ((MemoryStream)file.BaseStream).ToArray();
    }

    private void Write(Record kind, params ReadOnlySpan<int> fields)
    {
        file.Write((int)kind);
        file.Write(8 + (4 * fields.Length));
        foreach (int number in fields)
        {
            file.Write(number);
        }

        records++;
    }
}
