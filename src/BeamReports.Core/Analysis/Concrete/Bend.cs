namespace BeamReports.Core.Analysis.Concrete;

/// <summary>A curvature as M/D. With an axial force, M is about the centroid of the section that gives D.</summary>
internal readonly record struct Bend(double Moment, double Stiffness)
{
    public double Curvature => Moment / Stiffness;
}
