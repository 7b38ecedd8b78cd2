using System.Globalization;
using BeamReports.Core.Report;
using BeamReports.Pdf.Typesetting.Boxes;
using BeamReports.Sheets.Fonts;

namespace BeamReports.Pdf.Typesetting.Layout;

/// <summary>A piece of a formula that is never broken.</summary>
/// <param name="Before">The space before it, in mm.</param>
/// <param name="Sign">The operator, if it is one at which the line may break.</param>
/// <param name="Depth">How many parentheses enclose it.</param>
internal readonly record struct Atom(TypeBox Box, double Before, string? Sign = null, int Depth = 0);

/// <summary>Sets mathematics. Rows and parentheses stay a flat list of atoms, so a line can break in them.</summary>
internal sealed class MathLayout
{
    private const double ExponentScale = 0.72;
    private const double NestedScale = 0.88;

    private readonly List<Atom> atoms = [];
    private readonly double size;
    private readonly double em;
    private readonly bool inFraction;
    private double space;
    private bool afterOperand;

    private MathLayout(double size, bool inFraction)
    {
        (this.size, this.inFraction) = (size, inFraction);
        em = size * TextMetrics.MmPerPoint;
    }

    public static List<Atom> Atoms(MathNode node, double size)
    {
        var layout = new MathLayout(size, inFraction: false);
        layout.Add(node, 0);
        return layout.atoms;
    }

    /// <summary>Some atoms in a row as one box, without the space before the first.</summary>
    public static TypeBox Join(List<Atom> atoms, int from, int to)
    {
        if (to - from == 1)
        {
            return atoms[from].Box;
        }

        var items = new Placed[to - from];
        for (int i = from; i < to; i++)
        {
            items[i - from] = new Placed(atoms[i].Box, i == from ? 0 : atoms[i].Before);
        }

        return new RowBox(items);
    }

    private void Add(MathNode node, int depth)
    {
        switch (node)
        {
            case MathRow row:
                for (int i = 0; i < row.Items.Count; i++)
                {
                    Add(row.Items[i], depth);
                }

                break;
            case MathOperator operation:
                AddOperator(operation.Sign, depth);
                break;
            case MathFence fence:
                AddFence(fence, depth);
                break;
            case MathPower power:
                AddPower(power, depth);
                break;
            case MathUnit unit:
                space = unit.Text.Runs is [{ Text: "°" }] ? 0 : 0.25 * em;
                AddOperand(TextBox.Of(unit.Text, size));
                break;
            default:
                AddOperand(Operand(node));
                break;
        }
    }

    private TypeBox Operand(MathNode node) => node switch
    {
        MathNumber number => TextBox.Of(number.Text, size),
        MathSymbol symbol => Symbol(symbol.Text),
        MathFraction fraction => Fraction(fraction, inFraction ? Math.Max(6.5, size * NestedScale) : size),
        MathRadical root => Radical(root),
        _ => throw new NotSupportedException($"A {node.GetType().Name} cannot be set."),
    };

    private TypeBox Symbol(RichText text)
    {
        var box = TextBox.Of(text, size);
        (double left, double right) = box.Overhang;
        return left + right < 0.02 * em ? box : new RowBox([new Placed(box, left)], right);
    }

    private RadicalBox Radical(MathRadical root)
    {
        TextBox? degree = root.Degree == 2 ? null : Integer(root.Degree, 0.6 * size);
        return new RadicalBox(Inner(root.Radicand, size, inFraction), degree, size);
    }

    private static FractionBox Fraction(MathFraction fraction, double size)
    {
        TypeBox numerator = Inner(fraction.Numerator, size, inFraction: true);
        TypeBox denominator = Inner(fraction.Denominator, size, inFraction: true);
        return new FractionBox(numerator, denominator, size * TextMetrics.MmPerPoint);
    }

    /// <summary>At each side of an operator, in ems.</summary>
    private static double SpaceAround(string sign) => sign switch
    {
        "·" => 0.1,
        "+" or "−" => 0.2,
        ";" => 0.3,
        "=" => 0.27,
        _ => 0.45,
    };

    private static TypeBox Inner(MathNode node, double size, bool inFraction)
    {
        var layout = new MathLayout(size, inFraction);
        layout.Add(node, 0);
        return Join(layout.atoms, 0, layout.atoms.Count);
    }

    private static TextBox Integer(int value, double size) =>
        TextBox.Of(value.ToString(CultureInfo.InvariantCulture).Replace('-', '−'), size);

    private void AddOperand(TypeBox box)
    {
        atoms.Add(new Atom(box, space));
        (space, afterOperand) = (0, true);
    }

    private void AddOperator(string sign, int depth)
    {
        bool binary = afterOperand;
        double around = binary ? em * SpaceAround(sign) : 0;
        double before = sign == ";" ? 0.04 * em : Math.Max(space, around);
        atoms.Add(new Atom(TextBox.Of(sign, size), before, binary ? sign : null, depth));
        (space, afterOperand) = (around, false);
    }

    private void AddFence(MathFence fence, int depth)
    {
        if (fence.Function.Length > 0)
        {
            AddOperand(TextBox.Of(fence.Function, size));
            space = 0.06 * em;
        }

        (int open, double before) = (atoms.Count, space);
        (space, afterOperand) = (0, false);
        Add(fence.Inner, depth + 1);
        TypeBox inner = Join(atoms, open, atoms.Count);
        atoms.Insert(open, new Atom(DelimiterBox.Around(inner, fence.Bars ? "|" : "(", size), before));
        AddOperand(DelimiterBox.Around(inner, fence.Bars ? "|" : ")", size));
    }

    private void AddPower(MathPower power, int depth)
    {
        Add(power.Base, depth);
        double rise = Math.Max(0.36 * em, atoms[^1].Box.Ascent - (0.42 * em));
        TextBox exponent = Integer(power.Exponent, ExponentScale * size);

        // An exponent stands over a subscript, not after it.
        double back = 0;
        if (power.Base is MathSymbol { Text.Runs: [.., { Script: Script.Sub }] runs })
        {
            var letter = new RichText([.. runs.TakeWhile(run => run.Script != Script.Sub)]);
            back = atoms[^1].Box.Width - Symbol(letter).Width;
            rise += 0.05 * em;
        }

        double before = (0.04 * em) - back;
        double restOfSubscript = Math.Max(0, -before - exponent.Width);
        AddOperand(new RowBox([new Placed(exponent, before, rise)], restOfSubscript));
    }
}
