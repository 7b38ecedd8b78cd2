using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Codes.Steel;

/// <summary>The expected values of this folder are worked from the rules, not by the code, to six digits.</summary>
internal static class WorkedValues
{
    public static void Agree(double expected, Real actual) => Near.Equal(expected, actual.Value, 1e-5);

    public static BucklingLoad Row(string name) => Enum.Parse<BucklingLoad>(name);
}
