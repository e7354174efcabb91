source_filename = "paper_2_rank_zero_dummy.f90"

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %.1 = alloca [4 x i8], align 8
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  store float 2.5, ptr %.1, align 4
  call void @main.s.internal(ptr %.1)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

define internal void @main.s.internal(ptr %x2) nounwind {
entry:
  %.0 = call ptr @fdl_write_unit(ptr @.const.1fd80d601974bd09, i64 6, ptr @.const.a38017ec6d8a25b5, i64 12, i32 0)
  call void @fdl_write_integer(ptr %.0, i64 0, i32 4)
  %.2 = load float, ptr %x2, align 4
  %.3 = fpext float %.2 to double
  call void @fdl_write_real(ptr %.0, double %.3, i32 4)
  %.5 = call i32 @fdl_io_end(ptr %.0, ptr null, i64 0)
  br label %return.1
return.1:
  ret void
}

@.const.a38017ec6d8a25b5 = private unnamed_addr constant [12 x i8] c"(i0,1x,f4.1)", align 1
@.const.1fd80d601974bd09 = private unnamed_addr constant [30 x i8] c"paper_2_rank_zero_dummy.f90:7\00", align 1

declare void @fdl_start(i32, ptr) nounwind
declare void @fdl_finish() nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare void @fdl_write_real(ptr, double, i32) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
