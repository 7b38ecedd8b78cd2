using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.WebStress;

/// <summary>
/// The worst combined and local stress of a web. Unknown stiffeners are taken as none, and as enough.
/// </summary>
internal sealed class WebStresses
{
    public const string CombinedId = "strength.combined";
    public const string LocalId = "strength.local";
    public const string BearingId = "bearing";

    private readonly AnalysedBeam beam;
    private readonly Findings findings;

    public WebStresses(AnalysedBeam beam, Findings findings)
    {
        (this.beam, this.findings) = (beam, findings);
        BareWeb[] bare = BareWeb.AllOf(beam);
        BareWeb[] known = [.. bare.Where(web => web.IsLengthKnown)];
        Crushed = known.MaxBy(web => Math.Round(web.Local / web.Point.Resistance, 9));
        if (Crushed is not null)
        {
            Check check = Check.Of(LocalId, Crushed.Local, Crushed.Point.Resistance, Unit.MPa, SteelClauses.Local);
            Local = Record(check, Crushed.Point.At, stiffenersCure: true, new("local", "местное"));
        }

        WebPoint plain = WebPoint.Worst(beam);
        bool holdsIfStiffened = plain.Utilization <= 1;
        BareWeb? loaded = known.MaxBy(web => Math.Round(web.Loaded.Utilization, 9));
        if (loaded?.Loaded.Utilization > plain.Utilization && (holdsIfStiffened || beam.Beam.Stiffeners is not null))
        {
            WorstBearing = loaded;
        }

        Worst = WorstBearing?.Loaded ?? plain;
        Check combined = Check.Of(CombinedId, Worst.Combined, Worst.Resistance, Unit.MPa, SteelClauses.Combined);
        Combined = Record(combined, Worst.At, holdsIfStiffened, new("combined", "приведённое"));
        if (holdsIfStiffened)
        {
            AskForLengths(bare.Where(web => !web.IsLengthKnown));
        }
    }

    public WebPoint Worst { get; }

    /// <summary>The bearing whose local stress is in <see cref="Worst"/>, if one is.</summary>
    public BareWeb? WorstBearing { get; }

    /// <summary>Null if it is open.</summary>
    public Check? Combined { get; }

    /// <summary>The worst bearing of known length.</summary>
    public BareWeb? Crushed { get; }

    /// <summary>Null if it is open, or there is no such bearing.</summary>
    public Check? Local { get; }

    /// <summary>The support and the force that need the longest bearing, each with its condition.</summary>
    public List<(BareWeb Web, Text Condition)> Lengths { get; } = [];

    public List<Text> OpenItems { get; } = [];

    private Check? Record(Check check, Station at, bool stiffenersCure, Text stress)
    {
        if (check.Passes || beam.Beam.Stiffeners is not null || !stiffenersCure)
        {
            return findings.Add(check, at);
        }

        (Text place, Text ratio) = (findings.Where(at), SteelWork.Shown(check.Utilization));
        Text fact = Text.Of(
            $"With no stiffener the {stress} stress in the web at {place} is too high: utilization {ratio}.",
            $"Без ребра {stress} напряжение в стенке при {place} слишком велико: использование {ratio}.");
        OpenItems.Add(Text.Join(" ", [fact, beam.StiffenersWouldPass()]));
        findings.Open(check.Id, OpenItems[^1], Field.Stiffeners);
        return null;
    }

    private void AskForLengths(IEnumerable<BareWeb> unknown)
    {
        foreach (IGrouping<bool, BareWeb> alike in unknown.GroupBy(web => web.Bearing.IsSupport))
        {
            BareWeb longest = alike.MaxBy(web => web.LengthNeeded)!;
            if (longest.LengthNeeded > 0)
            {
                Text condition = Condition(longest);
                Lengths.Add((longest, condition));
                findings.Assume(BearingId, condition, longest.LengthNeeded, Unit.Mm);
            }
        }
    }

    private Text Condition(BareWeb web)
    {
        Text length = Unit.Mm.Show(web.LengthNeeded);
        Text where = (web.Bearing.IsSupport, beam.Beam.Bearing) switch
        {
            (false, _) => new("Each concentrated force bears", "Каждая сосредоточенная сила передаётся"),
            (true, null) => new("Each support bears", "Каждая опорная реакция передаётся"),
            _ => new("Each inner support bears", "Реакция каждой промежуточной опоры передаётся"),
        };
        return Text.Of(
            $"{where} over at least {length} of the beam, or on a stiffener.",
            $"{where} на длине не менее {length} или через ребро жёсткости.");
    }
}
