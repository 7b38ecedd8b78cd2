using BeamReports.Core;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Sheets.Torsion;

namespace BeamReports.Sheets.Rules;

/// <summary>How well the rules of a clause are attested. A clause stands by the weakest of its rules.</summary>
internal enum Attestation
{
    Recalled,
    OneSource,

    /// <summary>Two independent sources agree, or a copy of the Russian table or phrase was seen.</summary>
    Agreed,

    /// <summary>Geometry, mechanics, a source paper or the user's own figure.</summary>
    NotOfCodes,
}

/// <summary>The strength of the sources of each clause that a step may cite.</summary>
internal static class RuleSources
{
    private static readonly Text[] Agreed =
    [
        Clauses.CrackingCondition, Clauses.TransformedSection, Clauses.CrackLimit, Clauses.CrackSum,
        Clauses.CrackSpacing, Clauses.Deflection, Clauses.UncrackedStiffness, Clauses.PsiOne, Clauses.NdmCracking,
        Clauses.NdmCurvature, Clauses.NdmDiagrams, Clauses.WorkingFactor, Clauses.LimitDepth, Clauses.Slenderness,
        Clauses.CentralCompression, Clauses.Strut, Clauses.InclinedSection, Clauses.MinimumBars, Clauses.BarModulus,
        Clauses.Appearance, Clauses.Overall, Clauses.SteelStrength, Clauses.SteelModulus, Clauses.SteelShearStrength,
        ReinforcementClauses.InclinedMoment, ReinforcementClauses.Cover, ReinforcementClauses.BarCount,
        ReinforcementClauses.BasicAnchorage, ReinforcementClauses.Anchorage, ReinforcementClauses.Lap,
        SteelClauses.ServiceFactor, SteelClauses.Combined, SteelClauses.Buckling, SteelClauses.Exemption,
        SteelClauses.Flange, SteelClauses.BucklingFactor, SteelClauses.CantileverTable, SteelClauses.Channel,
    ];

    private static readonly Text[] OneSource =
    [
        Clauses.CrackingMoment, Clauses.CrackWidth, Clauses.BarStress, Clauses.Psi, Clauses.Curvature,
        Clauses.CrackedStiffness, Clauses.ShearDeformation, Clauses.Bending, Clauses.WeakSection,
        Clauses.AccidentalEccentricity, Clauses.Compression, Clauses.BucklingLength, Clauses.Tension, Clauses.Loads,
        Comfort.Clause, Comfort.AreaClause,
        ReinforcementClauses.Flange, ReinforcementClauses.AxialFactor, ReinforcementClauses.TorsionStrut,
        ReinforcementClauses.TorsionSteel, ReinforcementClauses.TorsionWithBending,
        ReinforcementClauses.TorsionWithShear, ReinforcementClauses.ClearGap, ReinforcementClauses.BarSpacing,
        ReinforcementClauses.BarsAtSupport, ReinforcementClauses.StirrupDiameter, ReinforcementClauses.StirrupSpacing,
        ReinforcementClauses.TieSpacing, ReinforcementClauses.AnchoredForce, ReinforcementClauses.EndSupport,
        SteelClauses.Local, SteelClauses.Plastic, SteelClauses.PlasticFactor, SteelClauses.ExemptionTable,
        SteelClauses.PlasticExemption, SteelClauses.Web, SteelClauses.PlasticFlange, SteelClauses.TorsionConstant,
        SteelClauses.SpanTable, SteelClauses.UnequalFlanges,
    ];

    private static readonly Text[] Recalled = [ReinforcementClauses.Manual, SteelClauses.Tension];

    private static readonly Text[] NotOfCodes =
    [
        Clauses.Mechanics, Clauses.Geometry, Clauses.Given, Clauses.PlaneSections, Clauses.PlainConcrete,
        Clauses.UsersLimit, Clauses.UsersStrength, Clauses.Prestress, Clauses.Taper, Clauses.Foundation,
        Clauses.Elasticity, Clauses.Bredt, TorsionSheet.Method,
    ];

    /// <returns>Null for a clause that is not listed.</returns>
    public static Attestation? Of(string clause, Language language)
    {
        bool IsAmong(Text[] listed) => listed.Any(each => each.In(language) == clause);
        return clause switch
        {
            _ when IsAmong(Recalled) => Attestation.Recalled,
            _ when IsAmong(OneSource) => Attestation.OneSource,
            _ when IsAmong(Agreed) => Attestation.Agreed,
            _ when IsAmong(NotOfCodes) => Attestation.NotOfCodes,
            _ => null,
        };
    }

    public static Text Words(this Attestation attestation) => attestation switch
    {
        Attestation.Recalled => new("◊◊ recalled", "◊◊ по памяти"),
        Attestation.OneSource => new("◊ one source", "◊ один источник"),
        Attestation.Agreed => new("sources agree", "источники совпадают"),
        _ => new("not a rule of the codes", "не из норм"),
    };
}
