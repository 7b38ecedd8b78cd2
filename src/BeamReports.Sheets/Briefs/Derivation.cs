using BeamReports.Core.Report;

namespace BeamReports.Sheets.Briefs;

/// <summary>Cuts printed working down to what one inequality rests on.</summary>
internal static class Derivation
{
    /// <summary>What stands under the inequality's own heading, down to the inequality.</summary>
    public static Block[] Nearest(IReadOnlyList<Block> blocks, int inequality)
    {
        IEnumerable<Block> part = blocks.Take(inequality).Skip(StartOfPart(blocks, inequality));
        return [.. part.Where(block => !IsOtherCheck(block)), blocks[inequality]];
    }

    /// <summary>That, and every earlier step whose symbol it uses, each under its heading.</summary>
    public static Block[] Essential(IReadOnlyList<Block> blocks, int inequality)
    {
        List<Block> kept = [blocks[inequality]];
        HashSet<string> wanted = [.. SymbolsOf(((Step)blocks[inequality]).Line)];
        int start = StartOfPart(blocks, inequality);
        bool lacksHeading = true;
        bool isInSection = true;
        for (int i = inequality - 1; i >= 0; i--)
        {
            bool isKept = blocks[i] switch
            {
                Heading => lacksHeading,
                Step { Verdict: not null } => false,
                Step step => Defines(step, wanted) || i >= start,
                Table => isInSection,
                _ => i >= start,
            };
            isInSection &= blocks[i] is not Heading { Level: 1 };
            if (isKept)
            {
                kept.Add(blocks[i]);
                lacksHeading = blocks[i] is not Heading;
                wanted.UnionWith(blocks[i] is Step used ? Used(used) : []);
            }
        }

        kept.Reverse();
        return [.. kept];
    }

    private static bool IsOtherCheck(Block block) => block is Step { Verdict: not null };

    private static int StartOfPart(IReadOnlyList<Block> blocks, int inequality) =>
        Enumerable.Range(0, inequality).LastOrDefault(i => blocks[i] is Heading);

    /// <summary>Strikes the step's symbol off the wanted ones, and says whether it was among them.</summary>
    private static bool Defines(Step step, HashSet<string> wanted) =>
        SymbolsOf(step.Line).Take(1).Any(wanted.Remove);

    private static IEnumerable<string> Used(Step step) => SymbolsOf(step.Line).Skip(1);

    private static IEnumerable<string> SymbolsOf(MathNode node) => node switch
    {
        MathSymbol symbol => [symbol.Text.ToString()],
        MathRow row => row.Items.SelectMany(SymbolsOf),
        MathFraction fraction => SymbolsOf(fraction.Numerator).Concat(SymbolsOf(fraction.Denominator)),
        MathPower power => SymbolsOf(power.Base),
        MathRadical root => SymbolsOf(root.Radicand),
        MathFence fence => SymbolsOf(fence.Inner),
        _ => [],
    };
}
