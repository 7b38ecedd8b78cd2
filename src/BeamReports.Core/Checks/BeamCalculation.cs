using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks;

/// <param name="Deflections">Empty where no limit applies, or where the formulas for deflection do not.</param>
internal abstract record BeamCalculation(
    MemberResult Result, Scheme Scheme, LinearAnalysis Elastic, Response Response, IReadOnlyList<DeflectionFinding> Deflections) : Calculation(Result);

/// <summary>A steel or elastic beam.</summary>
internal sealed record LinearCalculation(
    MemberResult Result, Scheme Scheme, LinearAnalysis Elastic, Response Response, IReadOnlyList<DeflectionFinding> Deflections,
    StressFindings Stresses, Prestress? Prestress) : BeamCalculation(Result, Scheme, Elastic, Response, Deflections);

/// <param name="Breakdown">Why stiffness, deflection and crack width have no value; null where they have.</param>
internal sealed record ConcreteCalculation(
    MemberResult Result, Scheme Scheme, LinearAnalysis Elastic, ConcreteAnalysis Analysis, IReadOnlyList<DeflectionFinding> Deflections,
    IReadOnlyList<CrackFinding> Cracks, StrengthFindings Strength, Breakdown? Breakdown) : BeamCalculation(Result, Scheme, Elastic, Analysis.Response, Deflections);
