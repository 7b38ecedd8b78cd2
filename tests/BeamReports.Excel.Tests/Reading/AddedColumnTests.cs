using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Excel.Tests.Reading;

public class AddedColumnTests
{
    private const string Elastic = "Mark|Spans|E|I";
    private const string Row = "B|6|200000|10000";

    [Theory]
    [InlineData(
        "Scope|Live|Snow|Tributary width|Use|Live limit|Crack limit|Exposure|Cover|Flange|Bearing|Anchored",
        "serviceability|3 kN/m|2 kN/m|1.5|dance|l/350|0.2/0.3|soil|30|rib|200|yes")]
    [InlineData(
        "Объём проверки|Полезная|Снеговая|Грузовая ширина|Назначение|Предел от временных|Предельное раскрытие"
        + "|Условия|Защитный слой|Полка|Длина опирания|Анкеровка",
        "II группа|3 кН/м|2 кН/м|1500 мм|танцы|1/350|0,2 / 0,3 мм|в грунте|3 см|между ребрами|200|да")]
    public void The_columns_of_a_concrete_beam_reach_the_model(string header, string values)
    {
        Beam beam = BookWith(header, values).OnlyBeam();

        Assert.Equal((CheckScope.Serviceability, FloorUse.Dance), (beam.Scope, beam.Use));
        Assert.Equal((3, 2, 1500), (beam.Live, beam.Snow, beam.TributaryWidth));
        Assert.Equal((DeflectionLimit.SpanOver(350), new CrackLimits(0.2, 0.3)), (beam.LiveLimit, beam.CrackLimit));
        Assert.Equal((Exposure.Soil, FlangeKind.Rib), (beam.Exposure, beam.Flange));
        Assert.Equal((30, 200, true), (beam.Cover, beam.Bearing, beam.Anchored));
    }

    [Theory]
    [InlineData("Bracing|Bottom bracing|Load level|Stiffeners|Service factor|Plastic", "deck|2.5|bottom|none|0.9|yes")]
    [InlineData(
        "Раскрепление|Раскрепление низа|Уровень нагрузки|Рёбра жёсткости|γc|Пластика", "настил|2500 мм|низ|нет|0,9|да")]
    public void The_columns_of_a_steel_beam_reach_the_model(string header, string values)
    {
        Beam beam = Book($"Mark|Spans|Material|Section|{header}", $"B|6|С245|30Б1|{values}").OnlyBeam();

        Assert.Equal((Bracing.Deck, Bracing.Every(2500)), (beam.Bracing, beam.BottomBracing));
        Assert.Equal((LoadLevel.Bottom, Stiffeners.None), (beam.LoadLevel, beam.Stiffeners));
        Assert.Equal((0.9, true), (beam.ServiceFactor, beam.Plastic));
    }

    [Fact]
    public void Area_loads_are_multiplied_and_design_values_divided_on_both_sheets()
    {
        Beam beam = Book($"{Elastic}|Permanent|Live, kPa|Tributary width|Load values", $"{Row}|3 kPa|2.6|1.5|design")
            .With(
                "Loads",
                "Mark|Case|Type|Value|x|Load factor|Load values",
                "B|snow|distributed|1.4 kPa",
                "B|short|force|30|2|1.5",
                "B|short|force|30|2||characteristic")
            .OnlyBeam();

        double[] loads = [beam.Permanent, beam.Live, .. beam.Loads.Select(load => load.Value)];
        Assert.Equal([3.75, 3, 1.5, 20e3, 30e3], loads.Select(load => Math.Round(load, 9)));
        Assert.Empty(beam.Unread);
        Assert.Equal(
            "3 kN/m² × 1.5 m / 1.2 = 3.75 kN/m", InputListing.Working(beam.Conversions[0]).English.Replace('\u00A0', ' '));
    }

    [Fact]
    public void An_area_load_needs_a_width() =>
        AssertError(Book($"{Elastic}|Permanent", $"{Row}|3 kPa").Read().Entries[0], "Beams!E2", "Tributary width");

    [Fact]
    public void A_load_with_no_unit_beside_a_width_stays_a_line_load_and_is_in_doubt()
    {
        Beam beam = Book($"{Elastic}|Permanent|Tributary width", $"{Row}|3|1.5").OnlyBeam();

        Assert.Equal(3, beam.Permanent);
        Assert.Equal("Beams!E2", Assert.Single(beam.Unread).Cell!.ToString());
    }

    [Fact]
    public void The_new_cases_types_and_combinations_are_read()
    {
        Beam beam = Book(Elastic, Row)
            .With("Loads", $"{LoadsHeader}|Group|ψ", "B|ветровая|продольная|-70||roof|авто", "B|wind|torque|12|2|-|0.9")
            .OnlyBeam();

        Assert.Equal(
            [
                new(LoadCase.Wind, LoadType.Axial, -70e3) { Group = "roof", AutoCombination = true },
                new(LoadCase.Wind, LoadType.Torque, 12e6) { X = 2000, CombinationFactor = 0.9 },
            ],
            beam.Loads.Select(load => load with { Origin = null }));
    }

    [Theory]
    [InlineData("Load factor", "0.9", "under 1")]
    [InlineData("Combination factor", "0.4", "under 0.5")]
    public void A_low_factor_is_used_with_a_warning(string header, string value, string words)
    {
        Workbook workbook = Book(Elastic, Row).With("Loads", $"{LoadsHeader}|{header}", $"B|short|force|9|2|{value}").Read();

        AssertProblem(Checker.Check(workbook.Entries[0]).Problems, Severity.Warning, "Loads!F2", words);
    }

    [Theory]
    [InlineData("Responsibility")]
    [InlineData("γn")]
    [InlineData("Коэф. надёжности по ответственности, γn")]
    public void The_project_gives_its_values_to_each_beam_that_has_none(string name)
    {
        Beam[] beams = Book($"{Elastic}|Scope", Row, "C|6|200000|10000|all")
            .With("Project", $"{name}|1,1", "Scope|deflection")
            .Read()
            .Clean();

        Assert.Equal([1.1, 1.1], beams.Select(beam => beam.Responsibility));
        Assert.Equal([CheckScope.Deflection, CheckScope.All], beams.Select(beam => beam.Scope));
        InputValue listed = InputListing.Of(beams[0]).Single(value => value.Field == Field.Responsibility);
        Assert.Equal("Project!B1", listed.Cell!.ToString());
    }

    [Theory]
    [InlineData("КС-2")]
    [InlineData("0.11")]
    public void A_responsibility_that_is_not_understood_is_unread_on_every_beam(string value)
    {
        Beam beam = Book(Elastic, Row).With("Project", $"Responsibility|{value}").OnlyBeam();

        Assert.Equal((1, "Project!B1"), (beam.Responsibility, Assert.Single(beam.Unread).Cell!.ToString()));
    }

    [Fact]
    public void The_axial_sign_of_the_project_turns_every_N_into_compression_positive()
    {
        Beam beam = Book($"{Elastic}|M|N", $"{Row}|50|-100")
            .With("Forces", "Mark|Case|M|N", "B|design|20|30")
            .With("Project", "Знак N|растяжение")
            .OnlyBeam();

        Assert.Equal([(50e6, 100e3), (20e6, -30e3)], beam.Forces.Select(row => (row.Moment!.Value, row.Axial!.Value)));
    }

    [Fact]
    public void The_cover_gives_an_empty_a_and_leaves_a_given_one()
    {
        Beam beam = Book(
            "Mark|Spans|Material|b|h|Bottom bars|Top bars|a top|Cover|Rebar", "B|6|B25|300|500|2Ø25+1Ø20|2Ø12|50|30|A500")
            .OnlyBeam();

        Section section = Assert.Single(SectionLayout.Of(beam)).Given;
        Assert.Equal((42.5, 50), (section.BottomBarOffset, section.TopBarOffset));
    }
}
