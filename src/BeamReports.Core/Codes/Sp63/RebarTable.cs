using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>What all classes of reinforcement share.</summary>
internal static class RebarTable
{
    /// <summary>6.2.12: Es, in MPa.</summary>
    public const double ElasticModulus = 200_000;

    public static RebarClass DefaultForStirrups => RebarClass.DefaultForStirrups;
}
