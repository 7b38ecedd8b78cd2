using BeamReports.Core.Codes.Sp20;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>
/// Makes characteristic line loads of one beam's area loads and design values, and keeps the working.
/// </summary>
internal sealed class LoadConverter(Beam beam)
{
    public List<LoadConversion> Conversions { get; } = [];

    /// <summary>The loads that may have been meant to be multiplied by the width, and were not.</summary>
    public List<UnreadInput> Doubts { get; } = [];

    /// <summary>The beam with the loads of its own row converted.</summary>
    public Beam ConvertColumns(FieldRow row, IEnumerable<TypedLoad> loads)
    {
        Beam converted = beam;
        foreach (TypedLoad typed in loads)
        {
            double factor = LoadRules.DefaultFactor(typed.Use.Case!.Value, beam);
            converted = (Beam)typed.Use.Put(converted, Convert(row, typed, beam.TypedAs, factor, Unit.KNPerM));
        }

        return converted;
    }

    public Load ConvertLine(FieldRow row, Load load, IEnumerable<TypedLoad> values)
    {
        double factor = load.LoadFactor ?? LoadRules.DefaultFactor(load.Case, beam);
        LoadBasis? basis = load.TypedAs ?? beam.TypedAs;
        foreach (TypedLoad typed in values)
        {
            load = (Load)typed.Use.Put(load, Convert(row, typed, basis, factor, load.Type.DefaultUnit()));
        }

        return load;
    }

    private double Convert(FieldRow row, TypedLoad typed, LoadBasis? basis, double loadFactor, Unit unit)
    {
        Field field = typed.Use.Field;
        if (typed.Value == 0)
        {
            return 0;
        }

        if (typed.IsAreaLoad && beam.TributaryWidth is null)
        {
            Text width = Field.TributaryWidth.Name();
            row.Error(field, Text.Of(
                $"an area load needs the beam's “{width}”. Give it, or write the load in kN/m.",
                $"для нагрузки на площадь нужна «{width}» балки. Задайте её или напишите нагрузку в кН/м."));
            return 0;
        }

        if (!typed.HasUnit && beam.TributaryWidth is not null)
        {
            Doubts.Add(new UnreadInput(row.Origin.Cell(field), InputFaults.Named(field, new(
                "the load has no unit and stands beside a tributary width. It is taken in kN/m; write kN/m or kPa.",
                "нагрузка задана без единицы, а у балки есть грузовая ширина. "
                + "Принята в кН/м; напишите кН/м или кПа."))));
        }

        // A factor that is not positive is the validator's to report.
        bool isDesign = (row.BasisOf(field) ?? basis) == LoadBasis.Design && loadFactor > 0;
        if (row.BasisOf(field) is { } ofHeader && basis is { } ofCell && ofHeader != ofCell)
        {
            isDesign = false;
            Doubts.Add(new UnreadInput(row.Origin.Cell(field), InputFaults.Named(field, new(
                "its header and “Load values” disagree. It is taken as characteristic.",
                "заголовок и «Значения нагрузок» противоречат друг другу. Нагрузка принята нормативной."))));
        }

        if (!typed.IsAreaLoad && !isDesign)
        {
            return typed.Value;
        }

        double? multiplier = typed.IsAreaLoad ? beam.TributaryWidth : null;
        double? divisor = isDesign ? loadFactor : null;
        var conversion = new LoadConversion(row.Origin, field, typed.Value, multiplier, divisor, unit);
        Conversions.Add(conversion);
        return conversion.Result;
    }
}
