source_filename = "paper_9_empty_vector_and_leading_colon.f90"

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %s = alloca float, align 4
  %t = alloca float, align 4
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  store float 1.5, ptr %s, align 4
  %.5 = load float, ptr %s, align 4
  %.6 = fmul float 2.0, %.5
  store float %.6, ptr %t, align 4
  %.8 = call ptr @fdl_write_unit(ptr @.const.8585b75a1b5f2bf5, i64 6, ptr @.const.81642bf230bd2d6e, i64 18, i32 0)
  call void @fdl_write_integer(ptr %.8, i64 0, i32 4)
  call void @fdl_write_integer(ptr %.8, i64 0, i32 4)
  %.11 = load float, ptr %t, align 4
  %.12 = fpext float %.11 to double
  call void @fdl_write_real(ptr %.8, double %.12, i32 4)
  %.14 = call i32 @fdl_io_end(ptr %.8, ptr null, i64 0)
  %.15 = call ptr @fdl_write_unit(ptr @.const.07b03d87d8c84c70, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  call void @fdl_io_items(ptr %.15, i32 0, i64 4, ptr @.const.0411616fb17aa895, i64 2)
  call void @fdl_io_items(ptr %.15, i32 0, i64 4, ptr @.const.ad359df0c4939f2c, i64 2)
  %.18 = call i32 @fdl_io_end(ptr %.15, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

@.const.81642bf230bd2d6e = private unnamed_addr constant [18 x i8] c"(2(1x,i0),1x,f3.1)", align 1
@.const.8585b75a1b5f2bf5 = private unnamed_addr constant [45 x i8] c"paper_9_empty_vector_and_leading_colon.f90:9\00", align 1
@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.07b03d87d8c84c70 = private unnamed_addr constant [46 x i8] c"paper_9_empty_vector_and_leading_colon.f90:10\00", align 1
@.const.0411616fb17aa895 = private unnamed_addr constant [2 x i32] [i32 1, i32 1], align 4
@.const.ad359df0c4939f2c = private unnamed_addr constant [2 x i32] [i32 2, i32 3], align 4

declare void @fdl_start(i32, ptr) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare void @fdl_write_real(ptr, double, i32) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
declare void @fdl_io_items(ptr, i32, i64, ptr, i64) nounwind
declare void @fdl_finish() nounwind
