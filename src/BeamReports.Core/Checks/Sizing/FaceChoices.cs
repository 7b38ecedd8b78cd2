using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Sizing;

/// <summary>Bars at a face, real or an ideal that no real choice betters.</summary>
/// <param name="Offset">Their a.</param>
internal readonly record struct PlacedBars(Bars Bars, double Offset)
{
    /// <summary>From the face to the far side of bars that are sought; 0 for others.</summary>
    public double Reach { get; init; }

    public int Count => Bars.Groups.Sum(group => group.Count);

    public double Diameter => Bars.Groups is [var first, ..] ? first.Diameter : 0;
}

/// <summary>The bars that one face may have, each with its a. A face that is not sought has only its own.</summary>
internal sealed class FaceChoices
{
    // Advice stays near the bars that the engineer chose.
    private const double LeastShareOfDiameter = 0.75;

    // Stirrups that are not known yet are left room for.
    private static readonly Stirrups Usual = new(2, 8, 100);

    private readonly Beam beam;
    private readonly Sought sought;
    private readonly int sign;
    private readonly bool isSought;
    private readonly double? typedOffset;
    private readonly Stretch[] stretches;

    /// <summary>By the stirrups' diameter, each choice once it is laid. Its a is NaN if it cannot be built.</summary>
    private readonly Dictionary<double, PlacedBars?[]> laid = [];

    /// <param name="stretches">The beam's, with no a that the cover gives.</param>
    public FaceChoices(Beam beam, IReadOnlyList<Stretch> stretches, Sought sought, int sign)
    {
        this.beam = beam;
        this.sought = sought;
        this.sign = sign;
        this.stretches = [.. stretches.Where(stretch => GivesBars(stretch) || GivesOffset(stretch))];
        isSought = sought.Bars(sign);
        typedOffset = TypedOffset(sought.Segment?.Section) ?? TypedOffset(beam.Section);

        Stretch? own = Array.Find(this.stretches, GivesBars);
        All = own is null ? [Bars.None]
            : isSought ? [Bars.None, .. Assortment.BarsFor(own, sign, beam.Rebar!, Thinnest(own))]
            : [Faces.BarsOf(own.Given, sign)];
    }

    /// <summary>The lightest first.</summary>
    public IReadOnlyList<Bars> All { get; }

    /// <returns>Null if it cannot be built inside stirrups of this diameter.</returns>
    public PlacedBars? Place(int choice, double stirrup)
    {
        PlacedBars placed = LaidInside(stirrup)[choice] ??= Lay(All[choice], stirrup);
        return double.IsNaN(placed.Offset) ? null : placed;
    }

    /// <summary>Drops a choice that a trial found to break a rule of detailing.</summary>
    public void Ban(int choice, double stirrup) => LaidInside(stirrup)[choice] = new(All[choice], double.NaN);

    /// <summary>Narrows a range to its first and last choices that can be built; null if it has none.</summary>
    public IndexRange? Buildable(IndexRange range, double stirrup)
    {
        (int first, int last) = range;
        while (first <= last && Place(first, stirrup) is null)
        {
            first++;
        }

        while (last > first && Place(last, stirrup) is null)
        {
            last--;
        }

        return first <= last ? new IndexRange(first, last) : null;
    }

    /// <summary>The largest area of a buildable range, in its thinnest bars, at its least a.</summary>
    public PlacedBars Ideal(IndexRange range, double stirrup)
    {
        PlacedBars largest = Place(range.Last, stirrup)!.Value;
        (double offset, double reach, double thinnest) = (largest.Offset, largest.Reach, largest.Diameter);
        for (int choice = range.First; choice < range.Last; choice++)
        {
            PlacedBars? lighter = Place(choice, stirrup);
            reach = Math.Min(reach, lighter?.Reach ?? reach);
            if (lighter is { Diameter: > 0 } placed)
            {
                offset = Math.Min(offset, placed.Offset);
                thinnest = Math.Min(thinnest, placed.Diameter);
            }
        }

        if (thinnest == largest.Diameter)
        {
            return largest with { Offset = offset, Reach = reach };
        }

        double squares = largest.Bars.Area * 4 / Math.PI;
        int count = (int)Math.Ceiling(squares / (thinnest * thinnest));
        return new PlacedBars(Bars.Of(count, Math.Sqrt(squares / count)), offset) { Reach = reach };
    }

    /// <summary>The sought row with these bars. An a that the typed cover gives is left empty for real ones.</summary>
    public Section Apply(Section row, PlacedBars placed, bool isReal)
    {
        Bars? bars = isSought ? placed.Bars : sign > 0 ? row.BottomBars : row.TopBars;
        bool isByCover = isReal && typedOffset is null && beam.Cover is not null;
        bool isKept = isByCover || placed.Offset < 0 || placed.Offset == typedOffset;
        double? offset = isKept ? TypedOffset(row) : placed.Offset;
        return sign > 0
            ? row with { BottomBars = bars, BottomBarOffset = offset }
            : row with { TopBars = bars, TopBarOffset = offset };
    }

    private double Thinnest(Stretch own)
    {
        IEnumerable<double> present = Faces.BarsOf(own.Given, sign).Groups.Select(group => group.Diameter);
        return sought.IsAdvice ? LeastShareOfDiameter * present.DefaultIfEmpty().Min() : 0;
    }

    private double? TypedOffset(Section? section) => sign > 0 ? section?.BottomBarOffset : section?.TopBarOffset;

    private bool IsOfRow(Stretch stretch, bool segmentSetsIt) =>
        sought.Segment is null ? !segmentSetsIt : ReferenceEquals(stretch.Segment, sought.Segment);

    private bool GivesBars(Stretch stretch) => IsOfRow(stretch, Faces.SetsBars(stretch.Segment, sign));

    private bool GivesOffset(Stretch stretch) => IsOfRow(stretch, TypedOffset(stretch.Segment?.Section) is not null);

    private PlacedBars?[] LaidInside(double stirrup)
    {
        if (!laid.TryGetValue(stirrup, out PlacedBars?[]? known))
        {
            known = laid[stirrup] = new PlacedBars?[All.Count];
        }

        return known;
    }

    /// <summary>A choice with the a of its row, which is −1 where no bars take it.</summary>
    private PlacedBars Lay(Bars choice, double stirrup)
    {
        double shared = -1;
        double reach = 0;
        foreach (Stretch stretch in stretches)
        {
            bool isChosen = isSought && GivesBars(stretch);
            Bars bars = isChosen ? choice : Faces.BarsOf(stretch.Given, sign);
            if (bars.Area == 0)
            {
                continue;
            }

            (double offset, double beyond) = OffsetIn(stretch, bars, stirrup, isChosen);
            if (!(offset < stretch.LeastHeight / 2) && (isChosen || double.IsNaN(offset)))
            {
                return new PlacedBars(choice, double.NaN);
            }

            if (isChosen && (reach == 0 || offset + beyond < reach))
            {
                reach = offset + beyond;
            }

            // Under a typed cover each stretch has an a of its own, and the least of them bounds all.
            bool takesLeast = typedOffset is null && beam.Cover is not null && shared > 0;
            if (GivesOffset(stretch))
            {
                shared = takesLeast ? Math.Min(shared, offset) : Math.Max(shared, offset);
            }
        }

        return new PlacedBars(choice, shared) { Reach = reach };
    }

    /// <returns>The a of bars in one stretch, and how far their last row reaches beyond it.</returns>
    private (double Offset, double Beyond) OffsetIn(Stretch stretch, Bars bars, double stirrup, bool isChosen)
    {
        double? typed = TypedOffset(stretch.Given);
        bool mayMove = isSought && sought.IsAdvice && GivesOffset(stretch);
        if (typed is { } kept && !mayMove && !isChosen)
        {
            return (kept, 0);
        }

        LocalSection section = Inside(stretch, stirrup);
        bool isFree = typed is null ? beam.Cover is null : mayMove;
        var layout = BarLayout.Of(bars, section, sign, beam.Exposure, stirrupsWork: isFree);
        bool isCrowded = !layout.FitsWidth || layout.Rows.Count > Assortment.MostRows(stretch, layout.Thickest);
        if (isChosen && isCrowded)
        {
            return (double.NaN, 0);
        }

        if (isFree)
        {
            return (Math.Max(typed ?? 0, Math.Ceiling(layout.LeastOffset - Beam.SamePoint)), layout.BeyondCentroid);
        }

        double offset = typed ?? BarLayout.Of(bars, section, sign, beam.Exposure).OffsetAt(beam.Cover!.Value);
        return (!isChosen || layout.FitsAt(offset) ? offset : double.NaN, layout.BeyondCentroid);
    }

    private LocalSection Inside(Stretch stretch, double stirrup)
    {
        bool isChosen = sought.Stirrups && IsOfRow(stretch, stretch.Segment?.Section.Stirrups is not null);
        bool leavesRoom = TypedOffset(stretch.Given) is null && beam.Cover is null && !BeamWeb.IsSlab(stretch);
        Stirrups? around = isChosen
            ? Usual with { Legs = stirrup > 0 ? 2 : 0, Diameter = stirrup }
            : stretch.Given.Stirrups ?? (leavesRoom ? Usual : null);
        return stretch.At(stretch.Start) with { Given = stretch.Given with { Stirrups = around } };
    }
}
