using System.Globalization;
using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Sheets.Diagrams.Sketching;

namespace BeamReports.Sheets.Diagrams.Schemes;

/// <summary>
/// What is written under the beam: the supports' numbers, the joints' and foundation's values, and heights that vary.
/// </summary>
internal sealed class SchemeNotes(Sketch sketch, Elevation elevation, Language language)
{
    private const int Rows = 9;
    private const int MostNotes = 16;

    public void Write(Beam beam)
    {
        NumberSupports(SupportSymbols.Positions(beam));
        IEnumerable<Joint> valued = beam.Joints.Where(joint => joint.Value != 0);
        WriteIfFew([.. valued.Select(joint => (joint.X, TextOf(joint))), .. Foundations()]);
        WriteIfFew(elevation.Varies ? [.. Heights()] : []);
    }

    private void WriteIfFew((double X, RichText Text)[] notes)
    {
        foreach ((double x, RichText text) in notes.Length <= MostNotes ? notes : [])
        {
            Label InRow(int row) => sketch.Inside(new(new(elevation.X(x), elevation.Depth + 3 + (row * 1.6)), text));
            sketch.TryWrite(Enumerable.Range(0, Rows).Select(InRow));
        }
    }

    private void NumberSupports(List<double> positions)
    {
        for (int i = 0; i < positions.Count; i++)
        {
            RichText number = ((RichText)(i + 1).ToString(CultureInfo.InvariantCulture)).Bold();
            (double x, double y) = (elevation.X(positions[i]), elevation.Depth + 2.7);
            Label Beside(int side) => new(new(x + (side * 3.1), y), number, Align: side < 0 ? Align.Right : Align.Left);
            Label[] under = [new(new(x, y + 4.5), number), new(new(x, y + 6.2), number)];

            // Among close supports a number at the side could be read as the neighbour's.
            bool isClose = positions.Exists(other => other != positions[i] && Math.Abs(elevation.X(other) - x) < 12);
            int outward = positions[i] < Beam.SamePoint ? -1 : 1;
            Label[] amongClose = under[..(positions.Count > 20 ? 1 : 2)];
            sketch.TryWrite(isClose ? amongClose : [Beside(outward), Beside(-outward), .. under]);
        }
    }

    private RichText TextOf(Joint joint) => joint.Type switch
    {
        JointType.Spring => Value("c", joint.Value, Unit.KNPerM),
        JointType.Settlement => Value("Δ", joint.Value, Unit.Mm),
        _ => Value("c_φ", joint.Value, Unit.KNmPerRad),
    };

    private IEnumerable<(double X, RichText Text)> Foundations()
    {
        IReadOnlyList<Stretch> stretches = elevation.Stretches;
        for (int first = 0, last = 0; first < stretches.Count; first = ++last)
        {
            while (last + 1 < stretches.Count && stretches[last + 1].Foundation == stretches[first].Foundation)
            {
                last++;
            }

            if (stretches[first].Foundation > 0)
            {
                double middle = (stretches[first].Start + stretches[last].End) / 2;
                yield return (middle, Value("k", stretches[first].Foundation, Unit.KNPerM2));
            }
        }
    }

    private IEnumerable<(double X, RichText Text)> Heights()
    {
        // A constant height is given once, in the middle; a taper at each end that no constant stretch accounts for.
        (double X, double Height)[] Ends(Stretch s) =>
            [(s.Start, s.OutlineAt(s.Start).Height), (s.End, s.OutlineAt(s.End).Height)];
        Stretch[] level = [.. elevation.Stretches.Where(stretch => !stretch.IsTapered)];
        return level.Select(s => (X: (s.Start + s.End) / 2, s.OutlineAt(s.Start).Height))
            .Concat(elevation.Stretches.Where(s => s.IsTapered).SelectMany(Ends).Except(level.SelectMany(Ends)))
            .Select(point => (point.X, RichText.Markup("$h$ = ") + Dimensions.Size(point.Height, language)))
            .DistinctBy(note => (note.X, note.Item2.ToString()));
    }

    private RichText Value(string symbol, double value, Unit unit) =>
        RichText.Markup($"${symbol}$ = {unit.Show(value, language)}");
}
