using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Stress;

/// <param name="Force">The magnitude of the design shear there.</param>
internal sealed record ShearFinding(Check Check, Station At, double Force);

/// <summary>Normal and shear stress of a steel beam to SP 16, and of an elastic beam against its given R.</summary>
internal sealed class StressChecks
{
    // Holes leave a solid bar more than this share of its I and W. An I or a channel has less.
    private const double LeastSolidShare = 0.7;

    private readonly AnalysedBeam beam;
    private readonly Findings findings;

    public StressChecks(AnalysedBeam beam, Findings findings)
    {
        (this.beam, this.findings) = (beam, findings);
        bool hasModulus = beam.Scheme.Stretches.All(
            stretch => SectionGeometry.Elastic(stretch.At(stretch.Start)).Modulus > 0);
        if (hasModulus)
        {
            findings.Value(ValueNames.StressMax, LargestInService(), Unit.MPa);
        }

        if (!hasModulus || (beam.Beam.Steel is null && beam.Beam.Strength is null))
        {
            Text reason = new(
                "Strength was NOT checked: it needs both W (or the sizes) and R.",
                "Прочность НЕ проверена: для неё нужны W (или размеры) и R.");
            Open(CheckIds.StrengthStress, reason, hasModulus ? Field.Strength : Field.SectionModulus);
        }
        else
        {
            CheckNormalStress();
            CheckShearStress();
        }

        if (UncheckedForces.Torsion(beam) is { } twisted)
        {
            Open(UncheckedForces.TorsionId, twisted);
        }
    }

    /// <summary>The check of the normal stress, even where it is open; null where it has no figures.</summary>
    public Check? Normal { get; private set; }

    /// <summary>Whether <see cref="Normal"/> decides nothing, and so is not among the beam's checks.</summary>
    public bool IsNormalOpen { get; private set; }

    /// <summary>One of these three has the figures of <see cref="Normal"/>.</summary>
    public NormalStress? Elastic { get; private set; }

    public PlasticSpan? Plastic { get; private set; }

    public StagedStresses? Staged { get; private set; }

    public ShearFinding? Shear { get; private set; }

    /// <summary>Why a plastic reserve that the user allows is not used.</summary>
    public Text? NoReserve { get; private set; }

    public List<Text> OpenItems { get; } = [];

    private void Open(string id, Text reason, Field? toFill = null)
    {
        findings.Open(id, reason, toFill);
        OpenItems.Add(reason);
    }

    private double LargestInService()
    {
        Scheme scheme = beam.Scheme;
        Envelope moment = beam.Elastic[Combination.Total].Moment;
        double Stress(Station at) => moment.MagnitudeAt(at) / SectionGeometry.Elastic(scheme.SectionAt(at)).Modulus;
        return Stress(scheme.IsPrismatic ? moment.Largest().At : Scan.Max(scheme.Mesh.All, Stress).At);
    }

    private void CheckNormalStress()
    {
        if (beam.Prestress() is { } prestress)
        {
            Staged = new StagedStresses(beam, prestress);
            findings.Add(Staged.Fabrication, beam.Scheme.Mesh.Locate(prestress.Span / 2));
            Normal = Staged.Service;
        }
        else
        {
            Elastic = NormalStress.Worst(beam);
            Normal = Elastic.ToCheck(beam);
        }

        if (beam.Beam is { Plastic: true, Steel: not null })
        {
            TryReserve();
        }

        if (Normal.Passes && UncheckedForces.Axial(beam) is { } reason)
        {
            IsNormalOpen = true;
            Open(CheckIds.StrengthStress, reason);
        }

        if (!IsNormalOpen)
        {
            findings.Add(Normal, Staged?.At ?? Plastic?.At ?? Elastic!.At);
        }
    }

    private void TryReserve()
    {
        NoReserve = PlasticConditions.Obstacle(beam);
        if (NoReserve is not null)
        {
            return;
        }

        var plastic = new PlasticSpan(beam);
        Text needs = Text.Join("; ", plastic.Lacks.Select(Need));
        if (plastic.Lacks.Length > 0 && (Normal!.Passes || plastic.Lacks.Any(IsFilled)))
        {
            NoReserve = Text.Of($"it needs {needs}", $"для него требуется: {needs}");
            return;
        }

        (Elastic, Plastic, Normal) = (null, plastic, plastic.Check);
        if (plastic.Lacks.Length > 0 && plastic.Check.Passes)
        {
            IsNormalOpen = true;
            Text reason = Text.Of(
                $"The normal stress passes only with the plastic reserve, which needs {needs}.",
                $"Прочность обеспечена только с пластическим резервом, а для него требуется: {needs}.");
            Open(CheckIds.StrengthStress, reason, plastic.Lacks[0]);
        }
    }

    private bool IsFilled(Field column) => column == Field.Stiffeners
        ? beam.Beam.Stiffeners is not null
        : (column == Field.Bracing ? beam.Beam.Bracing : beam.Beam.BottomBracing) is not null;

    private Text Need(Field column)
    {
        (Text name, Text spacing) = (column.Name(), Unit.M.Show(beam.StiffenerSpacing()));
        return column == Field.Stiffeners
            ? Text.Of($"stiffeners every {spacing} (“{name}”)", $"рёбра через {spacing} («{name}»)")
            : Text.Of($"a deck or close restraints (“{name}”)", $"настил или частые связи («{name}»)");
    }

    /// <summary>Whether b and h are only the overall sizes of a section that is given by its I or W.</summary>
    private bool IsOnlyAnOutline(Stretch stretch)
    {
        SteelShape shape = beam.Steel().Shape(new Station(beam.Scheme.RangeOf(stretch).First, 0));
        return shape.Form == SteelForm.SolidBar
            && (stretch.Given.Inertia < LeastSolidShare * shape.Inertia
                || stretch.Given.SectionModulus < LeastSolidShare * shape.Modulus(1));
    }

    private void CheckShearStress()
    {
        if (beam.Beam.Steel is null)
        {
            findings.Skip(new Text(
                "Shear stress: no shear strength or no web is given",
                "Касательные напряжения: не заданы сопротивление сдвигу или стенка"));
            return;
        }

        if (beam.Scheme.Stretches.Any(IsOnlyAnOutline))
        {
            Text reason = new(
                "b and h alone make a solid bar, but the given I or W is of a lighter section. Shear and stability "
                + "need its true shape: give the profile, or the web and the flanges.",
                "Одни b и h задают сплошной брус, но I или W относится к более лёгкому сечению. Для среза и "
                + "устойчивости нужна его форма: задайте профиль либо стенку и полки.");
            Open(CheckIds.StrengthShear, reason, Field.Section);
            return;
        }

        (SteelMember steel, Envelope force) = (beam.Steel(), beam.Design().Shear);
        double Limit(Station at) => SteelStrength.ShearStrength<Real>(steel.Strength(at).Resistance).Value;

        // S and I both come from the shape: a given I with the shape's S would misstate the stress.
        double Stress(Station at)
        {
            SteelShape shape = steel.Shape(at);
            Real shear = force.MagnitudeAt(at);
            return SteelStrength.ShearStress(shear, shape.FirstMoment, shape.Inertia, shape.Webs).Value;
        }

        Station worst = beam.Scheme.IsPrismatic
            ? force.Largest().At
            : Scan.Max(beam.Scheme.Mesh.All, at => Stress(at) / Limit(at)).At;
        Check check = Check.Of(CheckIds.StrengthShear, Stress(worst), Limit(worst), Unit.MPa, Clauses.SteelStrength);
        Shear = new ShearFinding(findings.Add(check, worst), worst, force.MagnitudeAt(worst));
    }
}
