using BeamReports.Core.Report;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Word;

/// <summary>
/// Cuts a long formula into an equation for each line, since not every word processor breaks equations. It cuts at a
/// relation if it can, then at + or −, then at a product.
/// </summary>
/// <param name="repeatsSign">Russian practice: the sign ends one line and opens the next.</param>
internal sealed class EquationLines(double size, bool repeatsSign)
{
    // LibreOffice sets equations in this size whatever is asked, and cuts off what passes the cell.
    // That also leaves room for the wider face that Word uses.
    private const double WidestSize = 12;

    private static readonly string[][] CutsByPreference = [["=", "≈", "≤", "≥", "<", ">"], ["+", "−", ";"], ["·"]];

    private double Em => size * TextMetrics.MmPerPoint;

    /// <summary>An estimate, in mm.</summary>
    public double Width(IEnumerable<MathNode> items) => WidestSize / size * items.Sum(Width);

    public List<List<MathNode>> Of(MathRow formula, double room)
    {
        double usable = room - (repeatsSign ? 1.5 * Em : 0);
        List<List<MathNode>> lines = [[]];
        foreach (List<MathNode> piece in Pieces([.. Flat(formula, usable)], usable, 0))
        {
            // A symbol is not left alone on its line.
            if (lines[^1].Count > 1 && Width(lines[^1]) + Width(piece) > usable)
            {
                lines.Add([]);
            }

            lines[^1].AddRange(piece);
        }

        for (int i = 1; i < lines.Count; i++)
        {
            Join(lines[i - 1], lines[i]);
        }

        return lines;
    }

    private static MathNumber Literal(string text) => new(text);

    private void Join(List<MathNode> upper, List<MathNode> lower)
    {
        if (lower[0] is MathOperator { Sign: ";" })
        {
            upper.Add(Literal(";"));
            lower.RemoveAt(0);
        }
        else if (repeatsSign && lower[0] is MathOperator sign)
        {
            lower[0] = sign.Sign == "·" ? new MathOperator("×") : sign;
            upper.Add(lower[0]);
        }
    }

    /// <summary>The items in one row. Brackets too long for a line become letters, so that they can break.</summary>
    private IEnumerable<MathNode> Flat(MathNode node, double room) => node switch
    {
        MathRow row => row.Items.SelectMany(item => Flat(item, room)),
        MathFence { Bars: false } fence when Width([fence]) > 0.85 * room =>
            [Literal(fence.Function + "("), .. Flat(fence.Inner, room), Literal(")")],
        _ => [node],
    };

    private IEnumerable<List<MathNode>> Pieces(List<MathNode> items, double room, int preference)
    {
        if (preference == CutsByPreference.Length || Width(items) <= room)
        {
            return [items];
        }

        List<List<MathNode>> pieces = [[]];
        foreach (MathNode item in items)
        {
            bool followsOperand = pieces[^1] is [.., not MathOperator];
            if (followsOperand && item is MathOperator sign && CutsByPreference[preference].Contains(sign.Sign))
            {
                pieces.Add([]);
            }

            pieces[^1].Add(item);
        }

        return pieces.SelectMany(piece => Pieces(piece, room, preference + 1));
    }

    private double Width(MathNode node) => node switch
    {
        MathRow row => row.Items.Sum(Width),
        MathSymbol symbol => TextMetrics.Width(symbol.Text, size),
        MathNumber number => TextMetrics.Width(number.Text, size),
        MathUnit unit => TextMetrics.Width(" " + unit.Text, size),
        MathOperator { Sign: "·" or ";" } => 0.7 * Em,
        MathOperator => 1.2 * Em,
        MathFraction fraction => Math.Max(Width(fraction.Numerator), Width(fraction.Denominator)) + (0.3 * Em),
        MathPower power => Width(power.Base) + (0.5 * Em),
        MathRadical root => Width(root.Radicand) + Em,
        MathFence fence => TextMetrics.Width(fence.Function, size) + Width(fence.Inner) + Em,
        _ => 0,
    };
}
