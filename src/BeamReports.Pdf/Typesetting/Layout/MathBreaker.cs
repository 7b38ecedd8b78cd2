using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Pdf.Typesetting.Pages;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>
/// Breaks a long formula into lines at the least cost: at a relation first, then at + or −, then at a product, and
/// the deeper in parentheses the less willingly. A piece that cannot be broken is reduced to fit.
/// </summary>
/// <param name="repeatSign">Russian practice: the sign ends one line and opens the next, and a product's is ×.</param>
internal sealed class MathBreaker(List<Atom> atoms, double size, bool repeatSign)
{
    /// <summary>The <see cref="Atom.Sign"/> of something that may open a line and is no operator.</summary>
    public const string Gap = "";

    /// <summary>How far the lines after the first are indented.</summary>
    public const double Indent = 5;

    private const double LineCost = 100;

    private readonly double signSpace = 0.25 * size * TextMetrics.MmPerPoint;

    public List<Box> Lines(double width)
    {
        // The line that opens at atom i ends before ends[i], and the rest of the formula then costs costs[i].
        int[] ends = new int[atoms.Count + 1];
        double[] costs = new double[atoms.Count + 1];
        for (int start = atoms.Count - 1; start >= 0; start--)
        {
            costs[start] = double.PositiveInfinity;
            if (start == 0 || BreakBefore(start) is not null)
            {
                Choose(start, start == 0 ? width : width - Indent, costs, ends);
            }
        }

        List<Box> lines = [];
        for (int start = 0; start < atoms.Count; start = ends[start])
        {
            lines.Add(Line(start, ends[start]).Within(start == 0 ? width : width - Indent, Paper.TallestItem));
        }

        return lines;
    }

    private void Choose(int start, double room, double[] costs, int[] ends)
    {
        double used = -atoms[start].Before;
        for (int end = start + 1; end <= atoms.Count; end++)
        {
            used += atoms[end - 1].Before + atoms[end - 1].Box.Width;
            bool last = end == atoms.Count;
            if (!last && BreakBefore(end) is null)
            {
                continue;
            }

            double fill = (used + (last || !repeatSign ? 0 : 3.5 * signSpace)) / room;
            double cost = costs[end] + LineCost + (last ? 0 : Penalty(end) + (fill < 1 ? 20 * (1 - fill) * (1 - fill) : 0)) + (fill > 1 ? 2500 * (fill - 1) + 60 : 0);
            if (cost < costs[start])
            {
                (costs[start], ends[start]) = (cost, end);
            }

            if (fill > 1)
            {
                return;
            }
        }
    }

    /// <summary>The operator at which a line may open with this atom. A semicolon stays on the line that it ends.</summary>
    private Atom? BreakBefore(int index) => atoms[index - 1].Sign == ";" ? atoms[index - 1] : atoms[index].Sign is null or ";" ? null : atoms[index];

    private double Penalty(int index)
    {
        Atom atom = BreakBefore(index)!.Value;
        return (60 * atom.Depth) + atom.Sign switch
        {
            Gap => 0,
            ";" => 30,
            "+" or "−" => 130,
            "·" => 220,

            // A symbol should not be left alone on its line.
            _ => index == 1 ? 260 : 0,
        };
    }

    private RowBox Line(int start, int end)
    {
        bool timesFirst = repeatSign && start > 0 && atoms[start].Sign == "·";
        List<Placed> items = timesFirst
            ? [new Placed(TextBox.Of("×", size)), new Placed(MathLayout.Join(atoms, start + 1, end), signSpace)]
            : [new Placed(MathLayout.Join(atoms, start, end))];
        if (repeatSign && end < atoms.Count && atoms[end].Sign is { } sign and not Gap)
        {
            items.Add(new Placed(TextBox.Of(sign == "·" ? "×" : sign, size), signSpace));
        }

        return new RowBox([.. items]);
    }
}
