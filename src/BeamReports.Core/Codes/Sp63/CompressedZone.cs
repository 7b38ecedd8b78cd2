using BeamReports.Core.Formulas;

namespace BeamReports.Core.Codes.Sp63;

/// <summary>The concrete within a depth x, from 0 to h, of the compressed face. Sizes are in mm.</summary>
internal readonly struct CompressedZone<T>
    where T : struct, IQuantity<T>
{
    private readonly Plate body;
    private readonly Plate nearOverhangs;
    private readonly Plate farOverhangs;

    public CompressedZone(in SectionTerms<T> s, T x)
    {
        Flange<T> near = s.CompressedFlange;
        Flange<T> far = s.TensionFlange;
        var nothing = new Plate(0, 0, 0);
        bool isInFlange = near.Exists && x.Value < near.Thickness.Value;
        body = new Plate((isInFlange ? near.Width : s.Web) * x, x, 0.5 * x);
        nearOverhangs = isInFlange ? nothing : new Plate(near.Overhang, near.Thickness, 0.5 * near.Thickness);
        T into = x + far.Thickness - s.Height;
        bool reachesFar = far.Exists && into.Value > 0;
        farOverhangs = reachesFar ? new Plate((far.Width - s.Web) * into, into, x - (0.5 * into)) : nothing;
    }

    public T Area => body.Area + nearOverhangs.Area + farOverhangs.Area;

    /// <summary>The first moment about the compressed face.</summary>
    public T Moment => body.Moment + nearOverhangs.Moment + farOverhangs.Moment;

    /// <summary>The moment of inertia about an axis at this depth.</summary>
    public T Inertia(T axis) => body.Inertia(axis) + nearOverhangs.Inertia(axis) + farOverhangs.Inertia(axis);

    private readonly record struct Plate(T Area, T Depth, T Centre)
    {
        public T Moment => Area * Centre;

        public T Inertia(T axis) => Area * ((Depth.Pow(2) / 12) + (axis - Centre).Pow(2));
    }
}
