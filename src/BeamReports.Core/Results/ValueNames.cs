namespace BeamReports.Core.Results;

/// <summary>The names in <see cref="MemberResult.Values"/>.</summary>
internal static class ValueNames
{
    public const string DeflectionTotal = "deflection_total_mm";
    public const string DeflectionX = "deflection_x_m";
    public const string DeflectionLong = "deflection_long_mm";
    public const string DeflectionShear = "deflection_shear_mm";
    public const string MomentMax = "moment_max_kNm";
    public const string MomentMin = "moment_min_kNm";
    public const string ShearMax = "shear_max_kN";
    public const string CrackingMoment = "cracking_moment_kNm";
    public const string StiffnessShort = "stiffness_short_kNm2";
    public const string StiffnessLong = "stiffness_long_kNm2";
    public const string StressMax = "stress_max_MPa";
    public const string MassSteel = "mass_steel_kg";
    public const string VolumeConcrete = "volume_concrete_m3";
    public const string Camber = "camber_mm";
    public const string TorsionStiffness = "torsion_stiffness_kNm2";
    public const string TorsionStiffnessUncracked = "torsion_stiffness_uncracked_kNm2";
}
