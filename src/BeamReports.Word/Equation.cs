using BeamReports.Core.Report;
using DocumentFormat.OpenXml;

namespace BeamReports.Word;

/// <summary>Mathematics as a Word equation that its equation editor can change.</summary>
/// <param name="size">In points.</param>
internal sealed class Equation(double size)
{
    public M.Paragraph Of(IReadOnlyList<MathNode> line)
    {
        var left = new M.ParagraphProperties(new M.Justification { Val = M.JustificationValues.Left });
        return new M.Paragraph(left, new M.OfficeMath(Row(line)));
    }

    /// <summary>An operator with an operand missing is set as plain text, which no editor takes for a fault.</summary>
    private IEnumerable<OpenXmlElement> Row(IReadOnlyList<MathNode> items) => items.SelectMany((item, i) => item switch
    {
        MathOperator { Sign: not "−" } sign when i == 0 => [Plain(sign.Sign + " ")],
        MathOperator sign when i == items.Count - 1 => [Plain(" " + sign.Sign)],
        _ => Parts(item),
    });

    private IEnumerable<OpenXmlElement> Parts(MathNode node) => node switch
    {
        MathRow row => Row(row.Items),
        MathSymbol symbol => Scripted(symbol.Text),
        MathNumber number => Scripted(number.Text),
        MathUnit unit => Scripted(unit.Text.ToString() == "°" ? unit.Text : " " + unit.Text),
        MathOperator { Sign: ";" } => [Plain("; ")],
        MathOperator { Sign: "·" } => [Mathematical("⋅")],
        MathOperator sign => [Mathematical(sign.Sign)],
        MathFraction fraction => [Fraction(fraction)],
        MathPower power => [Power(power)],
        MathRadical root => [Radical(root)],
        MathFence { Function.Length: > 0 } fence => [Plain(fence.Function), Delimited(fence)],
        MathFence fence => [Delimited(fence)],
        _ => throw new NotSupportedException($"A {node.GetType().Name} cannot be set."),
    };

    private M.Fraction Fraction(MathFraction fraction) => new(
        new M.FractionProperties(Control()),
        new M.Numerator(Parts(fraction.Numerator)),
        new M.Denominator(Parts(fraction.Denominator)));

    private M.Superscript Power(MathPower power)
    {
        M.Run exponent = Plain(Measures.Whole(power.Exponent).Replace('-', '−'));
        return new M.Superscript(new M.Base(Parts(power.Base)), new M.SuperArgument(exponent));
    }

    private M.Radical Radical(MathRadical root)
    {
        bool isSquare = root.Degree == 2;
        var hidden = new M.HideDegree { Val = isSquare ? M.BooleanValues.One : M.BooleanValues.Zero };
        M.Degree degree = isSquare ? new() : new(Plain(Measures.Whole(root.Degree)));
        return new M.Radical(new M.RadicalProperties(hidden, Control()), degree, new M.Base(Parts(root.Radicand)));
    }

    private M.Delimiter Delimited(MathFence fence)
    {
        var properties = new M.DelimiterProperties(
            new M.BeginChar { Val = fence.Bars ? "|" : "(" },
            new M.EndChar { Val = fence.Bars ? "|" : ")" },
            Control());
        return new M.Delimiter(properties, new M.Base(Parts(fence.Inner)));
    }

    /// <summary>Each lowered or raised part of a text becomes the script of what stands before it.</summary>
    private List<OpenXmlElement> Scripted(RichText text)
    {
        List<OpenXmlElement> done = [];
        TextRun[] runs = [.. text.Runs.Where(run => run.Text.Length > 0)];
        for (int at = 0; at < runs.Length;)
        {
            Script script = runs[at].Script;
            TextRun[] group = [.. runs.Skip(at).TakeWhile(run => run.Script == script)];
            at += group.Length;
            IEnumerable<M.Run> letters = Letters(group);
            if (script == Script.Normal || done.Count == 0)
            {
                done.AddRange(letters);
                continue;
            }

            var carrier = new M.Base(done[^1]);
            done[^1] = script == Script.Sub
                ? new M.Subscript(carrier, new M.SubArgument(letters))
                : new M.Superscript(carrier, new M.SuperArgument(letters));
        }

        return done;
    }

    // A lone Latin letter is a variable. Anything else is a name or a number, whose commas are no operators.
    private IEnumerable<M.Run> Letters(TextRun[] runs) => runs.Select(run =>
        run is { Italic: true, Text.Length: 1, Script: Script.Normal }
            ? Mathematical(run.Text)
            : Plain(run.Text, run.Italic));

    private M.Run Mathematical(string text) => new(Font(italic: false), new M.Text(text));

    private M.Run Plain(string text, bool italic = false) => new(
        new M.RunProperties(new M.NormalText()),
        Font(italic),
        new M.Text(Runs.Storable(text)) { Space = SpaceProcessingModeValues.Preserve });

    private M.ControlProperties Control() => new(Font(italic: false));

    private W.RunProperties Font(bool italic) => new()
    {
        RunFonts = new() { Ascii = StyleSheet.MathFont, HighAnsi = StyleSheet.MathFont },
        Italic = italic ? new() : null,
        FontSize = new() { Val = Measures.HalfPoints(size) },
    };
}
