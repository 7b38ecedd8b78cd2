using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>
/// Breaks a long formula into lines at the least cost: at a relation first, then at + or −, then at a product, and
/// the deeper in parentheses the less willingly. A piece that cannot be broken is reduced to the page's width.
/// </summary>
/// <param name="repeatSign">Russian practice: the sign ends one line and opens the next, and a product's is ×.</param>
internal sealed class MathBreaker(List<Atom> atoms, double size, bool repeatSign)
{
    /// <summary>The <see cref="Atom.Sign"/> of something that may open a line and is no operator.</summary>
    public const string Gap = "";

    /// <summary>How far the lines after the first are indented.</summary>
    public const double Indent = 3;

    private const double LineCost = 100;

    private readonly double signSpace = 0.25 * size * TextMetrics.MmPerPoint;

    public List<TypeBox> Lines(double firstWidth, double laterWidth)
    {
        TypeBox whole = MathLayout.Join(atoms, 0, atoms.Count);
        if (whole.Width <= firstWidth)
        {
            return [whole.Within(firstWidth, Paper.TallestItem)];
        }

        // The line that opens at atom i ends before ends[i], and the rest of the formula then costs costs[i].
        int[] ends = new int[atoms.Count + 1];
        double[] costs = new double[atoms.Count + 1];
        for (int start = atoms.Count - 1; start >= 0; start--)
        {
            costs[start] = double.PositiveInfinity;
            if (start == 0 || BreakBefore(start) is not null)
            {
                Choose(start, start == 0 ? firstWidth : laterWidth - Indent, costs, ends);
            }
        }

        List<TypeBox> lines = [];
        for (int start = 0; start < atoms.Count; start = ends[start])
        {
            lines.Add(Line(start, ends[start]).Within(Block.PageWidth - Indent, Paper.TallestItem));
        }

        return lines;
    }

    /// <summary>A line that is too long costs much; a short one costs a little, unless it is the last.</summary>
    private static double CostOfFill(double fill, bool isLast) => fill switch
    {
        > 1 => 400 + (2500 * (fill - 1)),
        _ when isLast => 0,
        _ => 20 * (1 - fill) * (1 - fill),
    };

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

            double repeatedSign = last || !repeatSign ? 0 : 3.5 * signSpace;
            double fill = (used + repeatedSign) / room;
            double cost = costs[end] + LineCost + CostOfFill(fill, last) + (last ? 0 : Penalty(end));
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

    /// <summary>The operator at which a line may open with this atom. A semicolon stays on the line it ends.</summary>
    private Atom? BreakBefore(int index)
    {
        if (atoms[index - 1].Sign == ";")
        {
            return atoms[index - 1];
        }

        return atoms[index].Sign is null or ";" ? null : atoms[index];
    }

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
