using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Validation;

namespace BeamReports.Core.Tests.Validation;

public class MemberValidatorTests
{
    private static readonly Dictionary<Field, int> Columns = Field.All.ToDictionary(field => field, field => field.Index + 1);
    private static readonly Origin BeamRow = Row("Beams", 2), Earlier = Row("Lines", 4), Line = Row("Lines", 5);

    private static readonly Beam Concrete = new()
    {
        Mark = "B",
        Origin = BeamRow,
        Spans = [6000],
        Concrete = ConcreteClass.Named("B25"),
        Rebar = RebarClass.Named("A500"),
        Permanent = 10,
        Section = new() { Width = 300, Height = 500, BottomBars = Bars.Of(3, 20), BottomBarOffset = 45 },
    };

    private static readonly Beam Elastic = new() { Mark = "B", Origin = BeamRow, Spans = [6000], ElasticModulus = 206_000, Permanent = 10, Section = new() { Inertia = 7080e4 } };

    private static readonly Beam Prestressed = Elastic with
    {
        Steel = SteelGrade.Named("С245"),
        PrestressForce = 30e3,
        PrestressDistance = 2000,
        Section = new() { Width = 8, Height = 600, TopFlangeWidth = 200, TopFlangeThickness = 12, BottomFlangeWidth = 200, BottomFlangeThickness = 12 },
    };

    [Fact]
    public void Sound_beams_have_no_problems() => Assert.All(
        [
            Concrete, Elastic, Prestressed,
            Elastic with { Spans = [4100, 1300], Joints = [Joint(JointType.Spring, 2000, 500), Joint(JointType.Settlement, 2000, 5), Joint(JointType.Settlement, 5400.0000001, 5)] },
            Concrete with { Segments = [Segment(0, 2000, Earlier), Segment(2000, 6000, Line)] },
        ],
        beam => Assert.Empty(MemberValidator.Validate(beam)));

    [Fact]
    public void Segments_must_lie_inside_the_beam_and_apart()
    {
        AssertOnly(Concrete with { Segments = [Segment(0, 2000, Earlier), Segment(1500, 3000, Line)] }, Line, Field.X, "overlaps");
        AssertOnly(Concrete with { Segments = [Segment(5000, 7000, Line)] }, Line, Field.EndX, "outside the beam");
        AssertOnly(Concrete with { Segments = [Segment(3000, 2000, Line)] }, Line, Field.EndX, "beyond the start");
    }

    [Fact]
    public void Joints_must_stand_where_they_can_act()
    {
        AssertOnly(Elastic with { Joints = [Joint(JointType.Hinge, 6500, 0)] }, Line, Field.X, "outside the beam");
        AssertOnly(Elastic with { Joints = [Joint(JointType.Hinge, 6000, 0)] }, Line, Field.X, "beam's end");
        AssertOnly(Elastic with { Joints = [Joint(JointType.Settlement, 3000, 10)] }, Line, Field.X, "no support");
        AssertOnly(Elastic with { RightEnd = EndCondition.Free, Joints = [Joint(JointType.Settlement, 6000, 10)] }, Line, Field.X, "no support");
        AssertOnly(Elastic with { Joints = [Joint(JointType.Spring, 3000, -1)] }, Line, Field.Value, "greater than zero");
    }

    [Fact]
    public void Loads_must_have_a_place_on_the_beam()
    {
        var moment = new Load(LoadCase.Permanent, LoadType.Moment, 5e6) { X = 3000, Origin = Line };

        AssertOnly(Elastic with { Loads = [moment], Joints = [Joint(JointType.Hinge, 3000, 1e9)] }, Line, Field.X, "on a hinge");
        AssertOnly(Elastic with { Loads = [moment with { X = null }] }, Line, Field.X, "needs its position");
        AssertOnly(Elastic with { Loads = [moment with { X = 3e6 }] }, Line, Field.X, "If mm were meant");
        AssertOnly(Elastic with { Loads = [moment with { Value = double.NaN }] }, Line, Field.Value, "finite");
    }

    [Fact]
    public void Bars_must_lie_inside_the_section()
    {
        AssertOnly(With(Concrete.Section with { BottomBarOffset = 495 }), BeamRow, Field.BottomBarOffset, "outside");
        AssertOnly(With(Concrete.Section with { BottomBarOffset = null }), BeamRow, Field.BottomBarOffset, "need the distance");
        AssertOnly(With(Concrete.Section with { TopBars = Bars.Of(2, 12), TopBarOffset = 460 }), BeamRow, Field.TopBarOffset, "not above");
        AssertOnly(With(Concrete.Section with { BottomBars = Bars.Of(300, 32) }), BeamRow, Field.BottomBars, "do not fit");
        AssertOnly(Concrete with { Segments = [new(0, 1000) { Section = new() { BottomBarOffset = 600 }, Origin = Line }] }, Line, Field.BottomBarOffset, "outside");
    }

    [Fact]
    public void A_section_must_be_complete_and_possible()
    {
        AssertOnly(With(Concrete.Section with { Width = null }), BeamRow, Field.Width, "required");
        AssertOnly(With(Concrete.Section with { TopFlangeWidth = 900 }), BeamRow, Field.TopFlangeThickness, "both its width and its thickness");
        AssertOnly(With(Concrete.Section with { TopFlangeWidth = 200, TopFlangeThickness = 80 }), BeamRow, Field.TopFlangeWidth, "narrower");
        AssertOnly(With(Concrete.Section with { Wall = 150 }) with { IsBox = true }, BeamRow, Field.Wall, "no hollow");
        AssertOnly(Concrete with { Rebar = null }, BeamRow, Field.Rebar, "needs it");
    }

    [Fact]
    public void An_implausible_size_suggests_the_unit()
    {
        AssertOnly(Concrete with { Spans = [6e6] }, BeamRow, Field.Spans, "6000 mm was meant");
        AssertOnly(With(Concrete.Section with { Height = 0.5 }), BeamRow, Field.Height, "0.5 m was meant");
        AssertOnly(With(Concrete.Section with { BottomBarOffset = 4.5 }), BeamRow, Field.BottomBarOffset, "4.5 cm was meant");
        AssertOnly(Elastic with { ElasticModulus = 206 }, BeamRow, Field.ElasticModulus, "206 GPa was meant");
        AssertOnly(Concrete with { Humidity = 0.6 }, BeamRow, Field.Humidity, "Write 60");
    }

    [Fact]
    public void Prestress_is_for_one_simple_span_of_a_welded_steel_beam()
    {
        AssertOnly(Prestressed with { Spans = [6000, 6000] }, BeamRow, Field.PrestressForce, "several spans");
        AssertOnly(Prestressed with { LeftEnd = EndCondition.Fixed }, BeamRow, Field.PrestressForce, "not pinned");
        AssertOnly(Prestressed with { Steel = null }, BeamRow, Field.PrestressForce, "not of steel");
        AssertOnly(Prestressed with { Foundation = 5 }, BeamRow, Field.PrestressForce, "foundation");
        AssertOnly(Prestressed with { PrestressDistance = 3500 }, BeamRow, Field.PrestressDistance, "half the span");
    }

    [Fact]
    public void No_load_and_unused_cells_get_warnings()
    {
        AssertOnly(Concrete with { Permanent = 0 }, BeamRow, Field.Permanent, "no load", Severity.Warning);
        AssertOnly(Concrete with { ElasticModulus = 30_000 }, BeamRow, Field.ElasticModulus, "not used", Severity.Warning);
    }

    [Fact]
    public void What_follows_from_an_unread_cell_is_not_reported() =>
        Assert.Empty(MemberValidator.Validate(With(Concrete.Section with { Height = null }) with { Spans = [], Permanent = 0 }, [Field.Spans, Field.Height, Field.Permanent]));

    private static Origin Row(string sheet, int row) => new(sheet, row, Columns, sheet == "Beams" ? new FieldSet() : new FieldSet(Field.All));

    private static Beam With(Section section) => Concrete with { Section = section };

    private static Joint Joint(JointType type, double x, double value) => new(type, x, value) { Origin = Line };

    private static Segment Segment(double start, double end, Origin origin) => new(start, end) { Section = new() { Height = 600 }, Origin = origin };

    private static void AssertOnly(Beam beam, Origin row, Field field, string words, Severity severity = Severity.Error)
    {
        Problem problem = Assert.Single(MemberValidator.Validate(beam));
        Assert.Equal((severity, CellRef.At(row.Sheet, row.Row, Columns[field])), (problem.Severity, problem.Cell));
        Assert.Contains(words, problem.Message.English, StringComparison.Ordinal);
    }
}
