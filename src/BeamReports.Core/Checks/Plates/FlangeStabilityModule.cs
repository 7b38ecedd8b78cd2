using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Plates;

/// <summary>Local buckling of a compressed flange: of its overhang, and of a box's plate between its webs.</summary>
internal sealed class FlangeStabilityModule : CheckModule
{
    private const string Id = "stability.flange";

    public override IReadOnlyList<CheckKind> Kinds { get; } =
        [new(Id, new("Stability of the flange", "Устойчивость сжатого пояса"))];

    public override CheckScope Scope => CheckScope.All;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "A channel's flange takes the limit of an I-section's.", "Для полки швеллера принят предел двутавра."))
        {
            Applies = beam => beam.Beam.Profile is { IsOfChannels: true },
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.HasWeb();

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        IEnumerable<CompressedPlate> plates =
            from side in SteelShape.Sides
            from isBetweenWebs in (bool[])[false, true]
            select Worst(beam, side, isBetweenWebs);
        CompressedPlate worst = plates.MaxBy(plate => Math.Round(plate.Ratio, 9))!;
        if (worst.Ratio == 0)
        {
            return Working.Nothing;
        }

        var steps = new StepLog();
        (Term slenderness, Term limit) = worst.Work(steps);
        Check check = Check.Of(Id, slenderness.Value, limit.Value, Unit.None, SteelClauses.Flange);
        findings.Add(check with { Detail = worst.Side > 0 ? CheckDetails.Top : CheckDetails.Bottom }, worst.At);
        void Print(WorkedBeam worked)
        {
            worked.Sheet.Section("Stability of the compressed flange", "Устойчивость сжатого пояса");
            worked.Material().Resistance(beam.Steel().Strength(worst.At));
            steps.Print(worked.Sheet);
            worked.Sheet.Condition(new("Check", "Проверка"), check, slenderness, limit);
        }

        return new Working(Print) { Remedies = () => [.. FlangeRemedies.For(beam), .. SteelWork.LargerSection(beam)] };
    }

    private static CompressedPlate Worst(AnalysedBeam beam, int side, bool isBetweenWebs)
    {
        CompressedPlate At(Station at) => new(beam, at, side, isBetweenWebs);
        return beam.Scheme.IsPrismatic && beam.Prestress() is null
            ? At(beam.Design().Moment.Peak(side).At)
            : At(Scan.Max(beam.Scheme.Mesh.All, at => At(at).Ratio).At);
    }
}
