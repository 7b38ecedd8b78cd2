using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>The buckling of one flange in every span that compresses it. Unknown bracing is taken as none.</summary>
internal sealed class FlangeBuckling
{
    private const int MostGaps = 40;
    private const double SpacingStep = 10;

    private readonly SteelMember steel;

    public FlangeBuckling(AnalysedBeam beam, int side)
    {
        (steel, Side) = (beam.Steel(), side);
        Given = side > 0 ? beam.Beam.Bracing : beam.Beam.BottomBracing;
        BucklingSpan[] spans = [.. BucklingSpan.AllOf(beam).Where(span => span.Compresses(side))];
        IsCompressed = spans.Length > 0;
        Bracing taken = Given ?? Bracing.None;
        Cases = taken.IsDeck ? [] : [.. spans.Select(span => BucklingCase.Of(steel, span, side, taken))];
        Worst = Cases.MaxBy(found => found.Badness);
    }

    /// <summary>+1 for the top flange, −1 for the bottom.</summary>
    public int Side { get; }

    public Field Column => Side > 0 ? Field.Bracing : Field.BottomBracing;

    public Text Name => Side > 0 ? new("top flange", "верхний пояс") : new("bottom flange", "нижний пояс");

    /// <summary>Null if it is not known.</summary>
    public Bracing? Given { get; }

    public bool IsCompressed { get; }

    /// <summary>One for each span; none under a deck.</summary>
    public BucklingCase[] Cases { get; }

    public BucklingCase? Worst { get; }

    public bool Passes => Worst is not { Passes: false };

    /// <summary>A deck passes always, so unknown bracing never fails a beam: it leaves the check open.</summary>
    public bool Fails => Given is not null && Worst?.Check is { Passes: false };

    public bool IsOpen => !Passes && !Fails;

    /// <summary>The fewest restraints that part its worst span evenly and pass in every span; or else a deck.</summary>
    public Bracing Sufficient()
    {
        BucklingCase[] worstFirst = [.. Cases.OrderByDescending(found => found.Badness)];
        bool Suffices(Bracing bracing) =>
            worstFirst.All(found => BucklingCase.Of(steel, found.Flange.Span, Side, bracing).Passes);
        double length = worstFirst[0].Flange.Span.Bay.Length;
        double Spacing(int gaps) => gaps <= 2 ? length / gaps : Math.Ceiling(length / gaps / SpacingStep) * SpacingStep;
        IEnumerable<Bracing> closer = Enumerable.Range(1, MostGaps).Select(gaps => Bracing.Every(Spacing(gaps)));
        return closer.FirstOrDefault(Suffices) ?? Bracing.Deck;
    }
}
